import { afterNextRender, Directive, DOCUMENT, inject, Injector } from '@angular/core';
import { MatDatepicker, MatDateRangePicker } from '@angular/material/datepicker';
import { FieldContext } from '@formwright/core';

/** Names a calendar in every layout, and returns focus from it to the text box. */
@Directive({
  selector: 'mat-datepicker[fwMaterialCalendar], mat-date-range-picker[fwMaterialCalendar]',
})
export class MaterialCalendar {
  constructor() {
    const picker =
      inject(MatDatepicker, { self: true, optional: true }) ?? inject(MatDateRangePicker);
    const { field, ids } = inject(FieldContext);
    const document = inject(DOCUMENT);
    const injector = inject(Injector);
    // Material only knows of a floating label.
    const name = (): void =>
      document
        .getElementById(picker.id)
        ?.closest('[role=dialog]')
        ?.setAttribute('aria-labelledby', ids.label);
    picker.restoreFocus = false;
    picker.openedStream.subscribe(() => afterNextRender(name, { injector }));
    picker.closedStream.subscribe(() => field.visible() && field.focus());
  }
}
