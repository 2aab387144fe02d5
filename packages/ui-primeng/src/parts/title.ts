import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FieldContext, FwHelp } from '@formwright/core';

/** The label and help of a container, for the header of the kit's fieldset or card. */
@Component({
  selector: 'fw-primeng-title',
  imports: [FwHelp],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fwp-title' },
  template: `
    <span [id]="context.ids.label" [class]="context.field.model.classes.label">{{
      context.field.label()
    }}</span>
    @if (context.field.help()) {
      <fw-help />
    }
  `,
})
export class PrimeTitle {
  protected readonly context = inject(FieldContext);
}
