import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwProps, injectProps } from '@formwright/core/pack';
import { NzCheckboxComponent } from 'ng-zorro-antd/checkbox';
import { AntLock } from './parts/lock';

@Component({
  selector: 'fw-ant-checkbox-group',
  imports: [NzCheckboxComponent, AntLock, FwAria, FwProps, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div fwAria fwAntLock role="group" class="fwa-options">
        @for (group of groups(); track group.label) {
          @if (group.label) {
            <span class="fwa-heading">{{ group.label }}</span>
          }
          @for (option of group.options; track option.key) {
            <label
              #box
              nz-checkbox
              [fwProps]="box"
              fwPropsExcept="nzChecked"
              [nzChecked]="holds(option)"
              [nzDisabled]="field.disabled() || option.disabled"
              (nzCheckedChange)="toggle(option)"
              >{{ option.label }}</label
            >
          }
        }
      </div>
    </fw-shell>
  `,
})
export class AntCheckboxGroup extends ChoiceWidget {
  constructor() {
    super();
    injectProps(NzCheckboxComponent);
  }
}
