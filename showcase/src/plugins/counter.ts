import { ChangeDetectionStrategy, Component, forwardRef, input, signal } from '@angular/core';
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms';

/** An ordinary control that knows nothing of Formwright. */
@Component({
  selector: 'sc-counter',
  providers: [{ provide: NG_VALUE_ACCESSOR, multi: true, useExisting: forwardRef(() => Counter) }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles:
    'button { min-inline-size: 6rem; min-block-size: 2.25rem; border: 1px solid; border-radius: 1.25rem; background: none; color: inherit; font: inherit; }',
  template:
    '<button type="button" [disabled]="disabled()" (click)="count()">{{ value() }} + {{ step() }}</button>',
})
export class Counter implements ControlValueAccessor {
  readonly step = input(1);

  protected readonly value = signal(0);
  protected readonly disabled = signal(false);
  private changed?: (value: number) => void;
  private touched?: () => void;

  writeValue(value: number | null): void {
    this.value.set(value ?? 0);
  }

  registerOnChange(changed: (value: number) => void): void {
    this.changed = changed;
  }

  registerOnTouched(touched: () => void): void {
    this.touched = touched;
  }

  setDisabledState(disabled: boolean): void {
    this.disabled.set(disabled);
  }

  protected count(): void {
    this.value.update((value) => value + this.step());
    this.changed?.(this.value());
    this.touched?.();
  }
}
