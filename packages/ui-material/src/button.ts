import { ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { FieldContext, FwButton, FwIcon } from '@formwright/core';
import { passProps } from '@formwright/core/pack';

@Component({
  selector: 'fw-material-button',
  imports: [MatButton, MatIconButton, FwIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let off = button.disabled() || button.inactive();
    @if (button.icon(); as icon) {
      <button
        matIconButton
        type="button"
        [disabled]="off"
        [disabledInteractive]="!button.disabled()"
        [attr.aria-label]="button.label()"
        [title]="button.label()"
      >
        <fw-icon [name]="icon" />
      </button>
    } @else {
      <button
        [matButton]="button.kind() === 'primary' ? 'filled' : 'outlined'"
        [type]="button.type()"
        [disabled]="off"
        [disabledInteractive]="!button.disabled()"
        [attr.aria-busy]="button.busy() || null"
      >
        {{ button.label() }}
      </button>
    }
  `,
})
export class MaterialButton {
  protected readonly button = inject(FwButton);
  private readonly kit = viewChild(MatButton);

  constructor() {
    // The props of any other field are meant for its control, and not for the buttons beside it.
    if (inject(FieldContext, { optional: true })?.field.model.type === 'button')
      passProps(this.kit);
  }
}
