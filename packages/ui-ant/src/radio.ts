import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwClear, FwProps } from '@formwright/core/pack';
import { NzRadioComponent, NzRadioGroupComponent } from 'ng-zorro-antd/radio';
import { injectKit } from './parts/kit';
import { AntLock } from './parts/lock';
import { AntValue } from './parts/value';

@Component({
  selector: 'fw-ant-radio',
  imports: [
    NzRadioComponent,
    NzRadioGroupComponent,
    AntLock,
    AntValue,
    FwAria,
    FwClear,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div class="fwa-options">
        <nz-radio-group
          #radios
          fwAria
          fwAntLock
          role="radiogroup"
          class="fwa-options"
          [attr.aria-readonly]="field.readonly() || null"
          [fwProps]="radios"
          fwPropsExcept="nzName"
          [nzButtonStyle]="kit.prop('nzButtonStyle', 'outline')"
          [nzName]="ids.control"
          [fwAntValue]="toControl(field.shown())"
          (fwAntValueChange)="enter(fromControl($event))"
        >
          @for (group of groups(); track group.label) {
            @if (group.label) {
              <span class="fwa-heading">{{ group.label }}</span>
            }
            @for (option of group.options; track option.key) {
              <label
                nz-radio
                [nz-radio-button]="'nzButtonStyle' in context.props()"
                [nzValue]="option.key"
                [nzDisabled]="field.disabled() || option.disabled"
                >{{ option.label }}</label
              >
            }
          }
        </nz-radio-group>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class AntRadio extends ChoiceWidget {
  protected readonly kit = injectKit();
}
