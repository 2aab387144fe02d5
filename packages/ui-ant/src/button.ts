import { ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { FieldContext, FwButton, FwIcon } from '@formwright/core';
import { passProps } from '@formwright/core/pack';
import { NzButtonComponent, NzButtonModule } from 'ng-zorro-antd/button';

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
  private readonly kit = viewChild(NzButtonComponent);

  constructor() {
    // The props of any other field are meant for its control, and not for the buttons beside it.
    if (inject(FieldContext, { optional: true })?.field.model.type === 'button')
      passProps(this.kit);
  }
}
