import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { ColorWidget, FwInput, FwProps } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-color',
  imports: [ReactiveFormsModule, FwShell, FwInput, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell
      ><div class="fw-beside">
        <input
          type="text"
          fwInput
          fwProps
          [class]="look.input"
          [placeholder]="placeholder()"
          [readOnly]="field.readonly()"
          [formControl]="control"
        />
        <input
          #swatch
          type="color"
          class="fwn-swatch"
          [attr.aria-label]="field.message('chooseColor')"
          [value]="hex()"
          [disabled]="!field.editable()"
          (input)="enter(swatch.value)"
        /></div
    ></fw-shell>
  `,
})
export class NativeColor extends ColorWidget {
  protected readonly look = injectLook();
}
