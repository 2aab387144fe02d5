import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwProps } from '@formwright/core/pack';
import { SelectButton } from 'primeng/selectbutton';
import { PrimeLock } from '../parts/lock';
import { injectLook } from '../parts/look';

/** Segments for one value, and chips for a list. */
@Component({
  selector: 'fw-primeng-toggles',
  imports: [FwAria, FwProps, FwShell, PrimeLock, ReactiveFormsModule, SelectButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <p-selectbutton
        #kit
        fwAria
        fwpLock
        role="group"
        optionLabel="label"
        optionValue="key"
        [class.fwp-chips]="field.model.multiple"
        [fwProps]="kit"
        [ariaLabelledBy]="ids.label"
        [options]="entries()"
        [multiple]="field.model.multiple"
        [allowEmpty]="field.model.multiple || !field.required()"
        [size]="look.size()"
        [fluid]="look.prop('fluid', false)"
        [invalid]="!!context.error()"
        [pt]="parts"
        [formControl]="control"
      />
    </fw-shell>
  `,
})
export class PrimeToggles extends ChoiceWidget {
  protected readonly look = injectLook();
  protected readonly entries = computed(() => [...this.options()]);
  /** A disabled button would stay a stop of Tab, and not say that it is disabled. */
  protected readonly parts: object = {
    pcToggleButton: {
      root: ({ instance }: { instance: { $disabled?(): boolean } }): object => {
        const off = instance.$disabled?.() ?? false;
        return { tabindex: off ? -1 : 0, 'aria-disabled': off || this.field.readonly() };
      },
    },
  };

  protected override hasHeadings(): boolean {
    return false;
  }
}
