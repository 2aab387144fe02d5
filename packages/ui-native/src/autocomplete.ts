import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { FwInput, FwProps, SuggestWidget } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-autocomplete',
  imports: [ReactiveFormsModule, FwShell, FwInput, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell
      ><input
        type="text"
        fwInput
        fwProps
        [class]="look.input"
        [placeholder]="placeholder()"
        [readOnly]="field.readonly()"
        [formControl]="control"
        [attr.list]="ids.control + '-list'"
      /><datalist [id]="ids.control + '-list'">
        @for (it of search.page(); track $index) {
          <option [value]="it.text">{{ it.label }}</option>
        }
      </datalist></fw-shell
    >
  `,
})
export class NativeAutocomplete extends SuggestWidget {
  protected readonly look = injectLook();
}
