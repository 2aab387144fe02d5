import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FieldContext, FwButton } from '@formwright/core';
import type { CollectionState } from '@formwright/core/model';

/** The button that adds a row to the array or map of the current widget. */
@Component({
  selector: 'fw-add-row',
  imports: [FwButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: block; margin-block-end: 0.25rem; }',
  template: `
    @if (!rows.readonly()) {
      <fw-button
        [label]="rows.text(rows.model.addLabel) || rows.message('add')"
        [disabled]="!rows.canAdd()"
        (pressed)="rows.form.runAction('addRow', rows)"
      />
    }
  `,
})
export class FwAddRow {
  /** @internal */
  protected readonly rows = inject<FieldContext<CollectionState>>(FieldContext).field;
}
