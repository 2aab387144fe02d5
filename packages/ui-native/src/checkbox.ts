import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ControlWidget, FwAria, FwShell } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-checkbox',
  imports: [ReactiveFormsModule, FwShell, FwAria, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let isSwitch = (field.model.widget ?? field.model.type) === 'switch';
    <fw-shell kind="bare">
      <div [class]="isSwitch ? look.switchRow : look.checkRow">
        <input
          fwAria
          fwProps
          type="checkbox"
          [class]="look.check"
          [attr.role]="isSwitch ? 'switch' : null"
          [attr.name]="field.model.key"
          [attr.aria-readonly]="field.readonly() || null"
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
export class NativeCheckbox extends ControlWidget<boolean> {
  protected readonly look = injectLook();
}
