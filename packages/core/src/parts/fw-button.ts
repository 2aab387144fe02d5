import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  output,
  type InputSignal,
} from '@angular/core';
import { Setup } from '../setup/setup';
import type { IconName } from './fw-icon';

/** A button in the look of the active pack. */
@Component({
  selector: 'fw-button',
  imports: [NgComponentOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(click)': 'press($event)' },
  template: '<ng-container [ngComponentOutlet]="look" />',
})
export class FwButton {
  readonly label = input.required<string>();
  /** Shown in place of the label, which then names the button for screen readers. */
  readonly icon = input<IconName>();
  readonly kind: InputSignal<'primary' | 'secondary'> = input<'primary' | 'secondary'>('secondary');
  readonly type: InputSignal<'button' | 'submit'> = input<'button' | 'submit'>('button');
  readonly disabled = input(false);
  /** Looks and acts disabled, but keeps the focus that a disabled button would lose. */
  readonly inactive = input(false);
  /** Shows that what the button started is under way. */
  readonly busy = input(false);
  readonly pressed = output<void>();

  /** @internal */
  protected readonly look = inject(Setup).pack.button;

  /** @internal */
  protected press(event: Event): void {
    if (this.disabled() || this.inactive()) event.preventDefault();
    else this.pressed.emit();
  }
}
