import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FieldContext, FwButton, FwIcon } from '@formwright/core';
import { ButtonDirective } from 'primeng/button';
import { type Look, oneOf } from './look';

const SEVERITIES = [
  'primary',
  'secondary',
  'success',
  'info',
  'warn',
  'danger',
  'help',
  'contrast',
] as const;

@Component({
  selector: 'fw-primeng-button',
  imports: [ButtonDirective, FwIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let icon = button.icon();
    <button
      pButton
      [class.fwp-icon-button]="icon"
      [type]="button.type()"
      [severity]="severity()"
      [size]="size()"
      [text]="!!icon || flag('text')"
      [rounded]="!!icon || flag('rounded')"
      [outlined]="flag('outlined')"
      [raised]="flag('raised')"
      [disabled]="button.disabled()"
      [attr.aria-disabled]="button.inactive() || null"
      [attr.aria-busy]="button.busy() || null"
      [attr.aria-label]="icon ? button.label() : null"
      [attr.title]="icon ? button.label() : null"
    >
      @if (icon) {
        <fw-icon [name]="icon" />
      } @else {
        <span class="p-button-label">{{ button.label() }}</span>
      }
    </button>
  `,
})
export class PrimeButton {
  protected readonly button = inject(FwButton);
  private readonly context = inject(FieldContext, { optional: true });

  protected severity(): (typeof SEVERITIES)[number] {
    return oneOf(this.prop('severity'), SEVERITIES) ?? this.button.kind();
  }

  protected size(): Look['size'] {
    return oneOf(this.prop('size'), ['small', 'large']);
  }

  protected flag(name: string): boolean {
    return this.prop(name) === true;
  }

  /** The props of any other field are meant for its control, and not for the buttons beside it. */
  private prop(name: string): unknown {
    return this.context?.field.model.type === 'button' ? this.context.props()[name] : undefined;
  }
}
