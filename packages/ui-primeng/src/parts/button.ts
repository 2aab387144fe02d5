import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FieldContext, FwButton, FwIcon } from '@formwright/core';
import { injectProps, type PropReader } from '@formwright/core/pack';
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
      [text]="!!icon || prop('text', false)"
      [rounded]="!!icon || prop('rounded', false)"
      [outlined]="prop('outlined', false)"
      [raised]="prop('raised', false)"
      [plain]="prop('plain', false)"
      [fluid]="prop('fluid', undefined)"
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
  /** The props of any other field are meant for its control, and not for the buttons beside it. */
  protected readonly prop: PropReader =
    inject(FieldContext, { optional: true })?.field.model.type === 'button'
      ? injectProps()
      : (_, fallback) => fallback;

  protected severity(): (typeof SEVERITIES)[number] {
    return oneOf(this.prop('severity', ''), SEVERITIES) ?? this.button.kind();
  }

  protected size(): ReturnType<Look['size']> {
    return oneOf(this.prop('size', ''), ['small', 'large']);
  }
}
