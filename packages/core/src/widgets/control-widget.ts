import {
  computed,
  Directive,
  DOCUMENT,
  effect,
  inject,
  untracked,
  type OnInit,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormControl, TouchedChangeEvent, ValueChangeEvent } from '@angular/forms';
import { sameValue, type ControlState } from '@formwright/core/model';
import { afterPress } from './after-press';
import { Widget } from './widget';

/**
 * The base of a widget for one value. Bind `control` with `[formControl]`; its value, disabled
 * state and shown errors follow the field. `V` is what the control holds.
 *
 * @example
 * ```ts
 * @Component({
 *   imports: [ReactiveFormsModule, FwShell, FwAria],
 *   template: `<fw-shell><input fwAria [formControl]="control" /></fw-shell>`,
 * })
 * class IbanWidget extends ControlWidget {}
 * ```
 */
@Directive()
export abstract class ControlWidget<V = unknown, S extends ControlState = ControlState>
  extends Widget<S>
  implements OnInit
{
  readonly control: FormControl<V> = new FormControl(null, () =>
    untracked(() => (this.context.error() ? { formwright: this.context.error() } : null)),
  ) as FormControl;

  private readonly wanted = computed(() => this.toControl(this.field.shown()), {
    equal: sameValue,
  });
  /** What the user's last input amounts to. Writing it back would turn `1.` into `1`. */
  private entered: { readonly as: V } | undefined;
  private readonly page = inject(DOCUMENT);
  private syncing = false;

  constructor() {
    super();
    effect(() => this.sync());
    this.control.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (this.syncing) return;
      if (event instanceof ValueChangeEvent) untracked(() => this.take(event.value as V));
      if (event instanceof TouchedChangeEvent && event.touched) untracked(() => this.touch());
    });
  }

  /** A subclass that overrides this has to call it. */
  ngOnInit(): void {
    this.sync();
  }

  protected placeholder(): string {
    return this.field.text(this.field.model.placeholder);
  }

  protected prefix(): string {
    return this.field.text(this.field.model.prefix);
  }

  protected suffix(): string {
    return this.field.text(this.field.model.suffix);
  }

  /** Turns the field's value into what the control holds. It may read signals. */
  protected toControl(value: unknown): V {
    return value as V;
  }

  /** Turns what the control holds into the field's value. */
  protected fromControl(value: V): unknown {
    return value;
  }

  /** Enters a value as the user, for widgets that do not go through `control`. */
  protected enter(value: unknown): void {
    this.context.enter(value);
  }

  /** Shows the value in its usual form, in place of the way that the user typed it. */
  protected tidy(): void {
    this.entered = undefined;
    this.sync();
  }

  /** Called when the control reports that it was touched, which kits do at odd moments. */
  protected touch(): void {
    afterPress(this.page, () => this.field.blur());
  }

  private take(value: V): void {
    if (!this.field.editable()) {
      // Many controls have no read-only state, so the change is undone once they have finished.
      return queueMicrotask(() => this.tidy());
    }
    this.enter(this.fromControl(value));
    this.entered = { as: this.wanted() };
  }

  private sync(): void {
    const { control, field } = this;
    // Read for its own sake: a reset can undo an edit before `wanted` has been seen to change.
    field.shown();
    const [wanted, disabled, error] = [this.wanted(), field.disabled(), this.context.error()];
    const touched = field.touched() || error !== '';
    untracked(() => {
      this.syncing = true;
      if (this.entered && !sameValue(this.entered.as, wanted)) this.entered = undefined;
      if (!this.entered && !sameValue(control.value, wanted)) control.setValue(wanted);
      if (disabled !== control.disabled) control[disabled ? 'disable' : 'enable']();
      if (touched !== control.touched) control[touched ? 'markAsTouched' : 'markAsUntouched']();
      if ((control.getError('formwright') ?? '') !== error) control.updateValueAndValidity();
      this.syncing = false;
    });
  }
}
