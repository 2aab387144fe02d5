import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { FwInput, FwProps, MentionWidget } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-mention',
  imports: [ReactiveFormsModule, FwShell, FwInput, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell
      ><div class="fwn-picker">
        <textarea
          rows="3"
          aria-autocomplete="list"
          fwInput
          fwProps
          [class]="look.input"
          [placeholder]="placeholder()"
          [readOnly]="field.readonly()"
          [formControl]="control"
          [attr.aria-controls]="optionId() && ids.control + '-list'"
          [attr.aria-activedescendant]="optionId()"
        ></textarea>
        @if (offered().length) {
          <div
            role="listbox"
            class="fwn-popup"
            [id]="ids.control + '-list'"
            [attr.aria-labelledby]="ids.label"
            (mousedown)="$event.preventDefault()"
          >
            @for (it of offered(); track $index) {
              <div
                role="option"
                class="fwn-item"
                [id]="optionId($index)"
                [attr.aria-selected]="$index === activeIndex()"
                (click)="choose(it)"
              >
                {{ it.label }}
              </div>
            }
          </div>
        }
      </div></fw-shell
    >
  `,
})
export class NativeMention extends MentionWidget {
  protected readonly look = injectLook();
}
