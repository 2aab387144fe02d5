import { DestroyRef, effect, inject, Injectable, signal, untracked } from '@angular/core';
import {
  TouchedChangeEvent,
  type AbstractControl,
  type AsyncValidator,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { sameValue } from '@formwright/core/model';
import { of, Subject, take, type Observable, type Subscription } from 'rxjs';
import { FormHost } from './form-host';

/** Makes `<fw-form>` one control under `[formControl]`, `formControlName` or `ngModel`. */
@Injectable()
export class HostControl implements ControlValueAccessor, Validator {
  write!: (value: unknown) => void;
  setDisabledState!: (disabled: boolean) => void;

  /** Whether a host's control has asked for the errors. Wording thousands of them takes time. */
  readonly attached = signal(false);

  private readonly host = inject(FormHost);
  private readonly answers = new Subject<ValidationErrors | null>();
  private control: AbstractControl | undefined;
  private subscription: Subscription | undefined;
  private changed?: (value: unknown) => void;
  private touched?: () => void;
  private revalidate?: () => void;
  private ours = false;
  private told: unknown;

  /** Keeps the host control `PENDING` for as long as the form is. */
  readonly whilePending: AsyncValidator = {
    validate: (): Observable<ValidationErrors | null> =>
      this.host.form()?.pending() ? this.answers.pipe(take(1)) : of(null),
  };

  constructor() {
    effect(() => {
      if (!this.host.form()?.pending()) queueMicrotask(() => this.answer());
    });
    inject(DestroyRef).onDestroy(() => this.subscription?.unsubscribe());
  }

  writeValue(value: unknown): void {
    if (!this.ours) this.write(value ?? null);
  }

  registerOnChange(changed: (value: unknown) => void): void {
    this.changed = changed;
  }

  registerOnTouched(touched: () => void): void {
    this.touched = touched;
  }

  registerOnValidatorChange(revalidate: () => void): void {
    this.revalidate = revalidate;
  }

  validate(control: AbstractControl): ValidationErrors | null {
    if (control !== this.control) this.attach(control);
    this.told = this.verdict();
    return this.errors();
  }

  /** Defaults and computed values reach the host too, but without making its control dirty. */
  pushValue(value: unknown, edited: () => boolean): void {
    if (!this.control && !this.changed) return;
    this.asOurs(() => (edited() ? this.changed?.(value) : this.control?.setValue(value)));
  }

  /** Only when there is news, as the host's control announces its value again each time. */
  pushValidity(): void {
    if (this.revalidate && !sameValue(this.told, this.verdict())) this.revalidate();
  }

  pushTouched(): void {
    this.asOurs(() => this.touched?.());
  }

  private verdict(): unknown {
    return [this.errors(), this.host.form()?.pending()];
  }

  private errors(): ValidationErrors | null {
    const errors = this.host.form()?.errors() ?? [];
    return errors.length ? { formwright: errors } : null;
  }

  private answer(): void {
    if (this.answers.observed && !this.host.form()?.pending()) this.answers.next(this.errors());
  }

  private attach(control: AbstractControl): void {
    this.control = control;
    untracked(() => this.attached.set(true));
    this.subscription?.unsubscribe();
    this.subscription = control.events.subscribe((event) => {
      if (event instanceof TouchedChangeEvent && !this.ours) {
        this.host.form()?.root.setTouched(event.touched);
      }
    });
  }

  private asOurs(act: () => void): void {
    this.ours = true;
    try {
      act();
    } finally {
      this.ours = false;
    }
  }
}
