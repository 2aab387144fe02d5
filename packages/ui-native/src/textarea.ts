import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import type { ControlState, TextModel } from '@formwright/core/model';
import { FwInput, FwProps, InputWidget } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-textarea',
  imports: [ReactiveFormsModule, FwShell, FwInput, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <textarea
        fwInput
        fwProps
        [class]="look.input"
        [rows]="field.model.rows ?? 3"
        [placeholder]="placeholder()"
        [readOnly]="field.readonly()"
        [formControl]="control"
      ></textarea>
    </fw-shell>
  `,
})
export class NativeTextarea extends InputWidget<ControlState<TextModel>> {
  protected readonly look = injectLook();
}
