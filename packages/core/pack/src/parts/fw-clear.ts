import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FieldContext, FwButton } from '@formwright/core';
import type { ControlState } from '@formwright/core/model';

/** Empties an optional field whose control has no way of its own to be emptied. */
@Component({
  selector: 'fw-clear',
  imports: [FwButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: contents; }',
  template: `
    @if (offered()) {
      <fw-button icon="close" [label]="field.message('clear')" (pressed)="clear()" />
    }
  `,
})
export class FwClear {
  private readonly context = inject<FieldContext<ControlState>>(FieldContext);
  /** @internal */
  protected readonly field = this.context.field;

  /** @internal */
  protected offered(): boolean {
    const { field } = this;
    return field.editable() && !field.required() && [field.shown() ?? []].flat().length > 0;
  }

  /** @internal */
  protected clear(): void {
    this.context.enter(null);
    this.field.focus();
  }
}
