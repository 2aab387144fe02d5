import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FwButton, FwIcon } from '@formwright/core';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-button',
  imports: [FwIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      [type]="button.type()"
      [class]="look[button.icon() ? 'iconButton' : button.kind()]"
      [disabled]="button.disabled()"
      [attr.aria-disabled]="button.inactive() || null"
      [attr.aria-busy]="button.busy() || null"
      [attr.aria-label]="button.icon() ? button.label() : null"
      [attr.title]="button.icon() ? button.label() : null"
    >
      @if (button.icon(); as icon) {
        <fw-icon [name]="icon" />
      } @else {
        {{ button.label() }}
      }
    </button>
  `,
})
export class NativeButton {
  protected readonly button = inject(FwButton);
  protected readonly look = injectLook();
}
