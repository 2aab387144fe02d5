import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FwButton, FwIcon } from '@formwright/core';
import { NzButtonModule } from 'ng-zorro-antd/button';

@Component({
  selector: 'fw-ant-button',
  imports: [NzButtonModule, FwIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let icon = button.icon();
    <button
      nz-button
      class="fwa-button"
      [class.fwa-icon-button]="icon"
      [type]="button.type()"
      [nzType]="icon ? 'text' : button.kind() === 'primary' ? 'primary' : 'default'"
      [nzLoading]="button.busy()"
      [disabled]="button.disabled()"
      [attr.aria-disabled]="button.inactive() || null"
      [attr.aria-busy]="button.busy() || null"
      [attr.aria-label]="icon || button.busy() ? button.label() : null"
      [attr.title]="icon ? button.label() : null"
    >
      @if (icon) {
        <fw-icon [name]="icon" />
      } @else {
        <span>{{ button.label() }}</span>
      }
    </button>
  `,
})
export class AntButton {
  protected readonly button = inject(FwButton);
}
