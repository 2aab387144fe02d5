import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ControlWidget, FwInnerAria, FwShell } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { ToggleSwitch } from 'primeng/toggleswitch';
import { PrimeLock } from '../parts/lock';
import { injectLook } from '../parts/look';

@Component({
  selector: 'fw-primeng-switch',
  imports: [FwInnerAria, FwProps, FwShell, PrimeLock, ReactiveFormsModule, ToggleSwitch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="bare">
      <div class="fwp-check">
        <p-toggleswitch
          [autofocus]="false"
          #kit
          fwpLock
          fwInnerAria="input"
          [fwProps]="kit"
          [inputId]="ids.control"
          [name]="field.model.key"
          [size]="look().size"
          [invalid]="!!context.error()"
          [pt]="{ input: { 'aria-readonly': field.readonly() } }"
          [formControl]="control"
        />
        <label
          [id]="ids.label"
          [for]="ids.control"
          [class]="field.model.classes.label"
          [class.fw-required]="field.required()"
          [class.fw-unseen]="context.inCell"
          >{{ context.name() }}</label
        >
      </div>
    </fw-shell>
  `,
})
export class PrimeSwitch extends ControlWidget<boolean> {
  protected readonly look = injectLook();
}
