import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwButton, FwShell } from '@formwright/core';
import { FwInput, FwProps, TagsWidget } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-tags',
  imports: [FwButton, FwShell, FwInput, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <input
        type="text"
        #box
        fwInput
        fwProps
        [class]="look.input"
        [placeholder]="placeholder()"
        [readOnly]="field.readonly()"
        [disabled]="field.disabled()"
        [attr.list]="ids.control + '-list'"
        (input)="search.set(box.value)"
        (keydown.enter)="confirm($event, box)"
        (blur)="add(box)"
      />
      <datalist [id]="ids.control + '-list'">
        @for (it of search.page(); track $index) {
          <option [value]="it.text">{{ it.label }}</option>
        }
      </datalist>
      <ul class="fwn-tags">
        @for (tag of tags(); track $index) {
          <li>
            <span>{{ tag }}</span>
            @if (field.editable()) {
              <fw-button
                icon="close"
                [label]="field.message('remove') + ' ' + tag"
                (pressed)="remove(tag)"
              />
            }
          </li>
        }
      </ul>
    </fw-shell>
  `,
})
export class NativeTags extends TagsWidget {
  protected readonly look = injectLook();

  protected confirm(event: Event, box: HTMLInputElement): void {
    // An input method uses Enter to end a word, and in an empty box it submits the form.
    if ((event as KeyboardEvent).isComposing || !box.value) return;
    event.preventDefault();
    this.add(box);
  }
}
