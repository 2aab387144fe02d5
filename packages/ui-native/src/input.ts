import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { FwInput, FwProps, InputWidget } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-input',
  imports: [ReactiveFormsModule, FwShell, FwInput, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell
      ><input
        fwInput
        fwProps
        [class]="look.input"
        [type]="inputType()"
        [placeholder]="placeholder()"
        [readOnly]="field.readonly()"
        [formControl]="control"
    /></fw-shell>
  `,
})
export class NativeInput extends InputWidget {
  protected readonly look = injectLook();
}
