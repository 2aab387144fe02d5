import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  input,
  LOCALE_ID,
  output,
  PendingTasks,
  signal,
  untracked,
  ViewEncapsulation,
  type OnChanges,
  type OutputRef,
  type Signal,
  type SimpleChanges,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import {
  ControlContainer,
  NG_ASYNC_VALIDATORS,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type FormGroup,
} from '@angular/forms';
import {
  DefinitionError,
  formatPath,
  sameValue,
  type ActionEvent,
  type FieldState,
  type Form,
  type FormSettings,
  type FormStatus,
  type SubmitResult,
} from '@formwright/core/model';
import { Observable, Subject } from 'rxjs';
import { bridgeGroup } from '../bridge/bridge-group';
import { Setup } from '../setup/setup';
import { FwFields } from '../widgets/fw-fields';
import { FormWindow } from '../window/form-window';
import { FormButtonsBar, type FormButtons } from './form-buttons';
import { FormFactory } from './form-factory';
import { FormFeedback } from './form-feedback';
import { FormHost, type FieldEvent, type FieldEventName } from './form-host';
import { HostControl } from './host-control';

/**
 * Draws a definition in the app's pack. `T` is the type of the value.
 *
 * @example
 * ```html
 * <fw-form [definition]="json" [(value)]="data" (submitted)="save($event)" />
 * ```
 */
@Component({
  selector: 'fw-form',
  exportAs: 'fwForm',
  imports: [NgComponentOutlet, NgTemplateOutlet, FwFields, FormButtonsBar, FormFeedback],
  templateUrl: './fw-form.html',
  styleUrls: ['./layout.css', './parts.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    FormHost,
    FormWindow,
    FormFactory,
    HostControl,
    { provide: NG_VALUE_ACCESSOR, multi: true, useExisting: HostControl },
    { provide: NG_VALIDATORS, multi: true, useExisting: HostControl },
    {
      provide: NG_ASYNC_VALIDATORS,
      multi: true,
      useFactory: () => inject(HostControl).whilePending,
    },
  ],
  host: {
    '[class]': '"fw-form fw-pack-" + pack.name',
    '[attr.aria-busy]': 'working() || null',
    '(focusout)': 'leave($event)',
  },
})
export class FwForm<T = unknown> implements OnChanges {
  /** JSON text, an object or a parsed model. A new one keeps what was typed. */
  readonly definition = input.required<unknown>();
  /** A value from outside becomes the starting value, as `form.reset(value)` would make it. */
  readonly value = input<T | null | undefined>();
  /** Whatever expressions should see as `$context`. */
  readonly context = input<unknown>();
  readonly mode = input<string>();
  /** Default: the app's `LOCALE_ID`. */
  readonly locale = input<string>();
  /** Locks every field and button. The value stays whole. */
  readonly disabled = input(false, { transform: booleanAttribute });
  readonly readonly = input(false, { transform: booleanAttribute });
  /** Shows the value as text, without controls or buttons. */
  readonly view = input(false, { transform: booleanAttribute });
  /** Shows that the app is working on the submission, and blocks another. */
  readonly busy = input(false, { transform: booleanAttribute });
  /** `false` hides them all, which is the default inside a host's own form. */
  readonly buttons = input<FormButtons | false>();
  /** Keeps every field of a large form in the page. Default: the option of this name. */
  readonly mountAll = input(inject(Setup).options.mountAll ?? false, {
    transform: booleanAttribute,
  });
  /** Is filled with a control for each field, and kept in step both ways. */
  readonly group = input<FormGroup>();

  private readonly values = new Subject<T>();
  /** A value of thousands of keys takes time to build, which is spent only if someone wants it. */
  private readonly valueWanted = signal(false);
  /** The value, whenever it differs from the one that came in. */
  readonly valueChange: OutputRef<T> = outputFromObservable(
    new Observable<T>((listener) => {
      untracked(() => this.valueWanted.set(true));
      return this.values.subscribe(listener);
    }),
  );
  readonly statusChange = output<FormStatus>();
  /** The value of a valid form, once the definition's `submit.url`, if any, has accepted it. */
  readonly submitted = output<T>();
  /** A submission that had errors, or that the server refused or never answered. */
  readonly submitFailed = output<SubmitResult<T>>();
  readonly cancelled = output<void>();
  readonly fieldFocus = output<FieldEvent>();
  readonly fieldBlur = output<FieldEvent>();
  readonly fieldClick = output<FieldEvent>();
  /** Every named action, after a plugin's or built-in one of that name has run. */
  readonly action = output<ActionEvent>();
  readonly definitionError = output<DefinitionError>();

  /** The running form; `undefined` while there is no usable definition. */
  readonly form: Signal<Form<T> | undefined> = computed(() =>
    this.usable() ? this.last() : undefined,
  );

  /** @internal */
  protected readonly pack = inject(Setup).pack;
  /** @internal */
  protected readonly window = inject(FormWindow);
  /** @internal */
  protected readonly outer = inject(ControlContainer, { optional: true });
  /** @internal */
  protected readonly problems = signal<readonly string[]>([]);
  /** @internal */
  protected readonly working = computed(() => this.busy() || Boolean(this.form()?.submitting()));
  /** @internal */
  protected readonly shownButtons = computed(
    () => this.buttons() ?? (!this.outer && !this.view() && {}),
  );

  private readonly factory = inject(FormFactory);
  private readonly control = inject(HostControl);
  private readonly tasks = inject(PendingTasks);
  private readonly life = inject(DestroyRef);
  private readonly appLocale = inject(LOCALE_ID);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** Outlives a broken definition, so that the next good one gets the input back. */
  private readonly last = signal<Form<T> | undefined>(undefined);
  private readonly usable = signal(false);
  private readonly controlDisabled = signal(false);
  /** The value that the host is known to have. */
  private known: unknown;
  /** Whether that value came from this form, which gives the same object until it changes. */
  private knownIsOwn = false;
  private status: FormStatus | undefined;

  constructor() {
    const host = inject(FormHost);
    host.form = this.form;
    host.view = this.view;
    this.window.mountAll = this.mountAll;
    host.notify = (name, field, event) => this.notify(name, field, event);
    this.control.write = (value) => this.receive(value);
    this.control.setDisabledState = (disabled) => this.lock(disabled);

    bridgeGroup(this.form, this.group, (disabled) => this.lock(disabled));
    effect(() => {
      const form = this.form();
      if (!form || this.window.opening()) return;
      form.status();
      if (this.followed()) form.value();
      if (this.control.attached()) form.errors();
      untracked(() => this.publishSoon());
    });
    if (this.outer) this.precedeOuterSubmit();
    this.life.onDestroy(() => this.last()?.destroy());
  }

  ngOnChanges({ definition, value }: SimpleChanges): void {
    if (value && !sameValue(this.value(), this.present())) this.receive(this.value() ?? null);
    if (definition && !sameValue(definition.previousValue, definition.currentValue)) this.rebuild();
    this.last()?.configure(this.settings());
  }

  /** Does what the submit button does. Gives nothing while the form is busy or disabled. */
  async submit(): Promise<SubmitResult<T> | undefined> {
    const form = this.form();
    if (!form || this.working() || form.status() === 'DISABLED') return undefined;
    const result = await form.submit();
    if (this.life.destroyed) return result;
    this.publish();
    if (result.status === 'submitted') this.submitted.emit(result.value);
    else this.submitFailed.emit(result);
    if (result.error && result.status === 'submitted') console.error(result.error);
    if (result.redirect) this.factory.navigate(result.redirect);
    return result;
  }

  /** Returns to the starting value. */
  reset(): void {
    if (!this.working()) this.form()?.reset();
  }

  /** @internal */
  protected cancel(): void {
    this.cancelled.emit();
  }

  /** @internal */
  protected intercept(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
  }

  /** @internal */
  protected leave({ relatedTarget }: FocusEvent): void {
    if (!this.element.contains(relatedTarget as Node | null)) this.control.pushTouched();
  }

  private followed(): boolean {
    return this.valueWanted() || this.control.attached();
  }

  /** What a value from outside is compared with. `known` is kept up only while someone follows it. */
  private present(): unknown {
    const form = this.last();
    return form && !this.followed() ? form.value() : this.known;
  }

  private settings(): FormSettings {
    return {
      context: this.context(),
      mode: this.mode(),
      locale: this.locale() ?? this.appLocale,
      disabled: this.disabled() || this.controlDisabled(),
      readonly: this.readonly() || this.view(),
    };
  }

  private lock(disabled: boolean): void {
    untracked(() => {
      this.controlDisabled.set(disabled);
      this.last()?.configure(this.settings());
    });
  }

  private receive(value: unknown): void {
    [this.known, this.knownIsOwn] = [value, false];
    untracked(() => this.last()?.reset(value as never));
    // The form's value may be what it was, and still differ from what the host now has.
    this.publishSoon();
  }

  private rebuild(): void {
    const definition = this.definition();
    const old = this.last();
    this.usable.set(false);
    this.problems.set([]);
    if (definition === null || definition === undefined) return;
    const actions = {
      submit: () => this.submit(),
      reset: () => this.reset(),
      cancel: () => this.cancel(),
    };
    try {
      const value = old ? old.startValue() : this.known;
      const form = this.factory.create(definition, actions, { ...this.settings(), value });
      if (old) form.adopt(old);
      old?.destroy();
      this.knownIsOwn = false;
      this.last.set(form as Form<T>);
      this.usable.set(true);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      const errors = error.problems.filter((problem) => problem.severity === 'error');
      this.problems.set(errors.slice(0, 50).map((it) => `${formatPath(it.path)}: ${it.message}`));
      this.later(() => this.definitionError.emit(error));
    }
  }

  /** Outputs may change what the host has just rendered, so they wait until that is over. */
  private later(work: () => void): void {
    this.tasks.run(async () => {
      await Promise.resolve();
      if (!this.life.destroyed) work();
    });
  }

  /** The value and the status take every field's rules, which a large form's first paint does not. */
  private publishSoon(): void {
    this.later(() => this.window.opening() || this.publish());
  }

  private publish(): void {
    const form = this.form();
    if (!form) return;
    const [value, status] = [this.followed() ? form.value() : (this.known as T), form.status()];
    if (this.knownIsOwn ? value === this.known : sameValue(value, this.known)) {
      this.control.pushValidity();
    } else {
      [this.known, this.knownIsOwn] = [value, true];
      this.control.pushValue(value, form.dirty);
      this.values.next(value);
    }
    if (status !== this.status) this.statusChange.emit((this.status = status));
  }

  /** In the capture phase, so that the host's own handler finds its control up to date. */
  private precedeOuterSubmit(): void {
    const listener = ({ target }: Event): void => {
      if (!(target as Node).contains(this.element)) return;
      this.form()?.revealErrors();
      this.publish();
    };
    const page = this.element.ownerDocument;
    page.addEventListener('submit', listener, true);
    this.life.onDestroy(() => page.removeEventListener('submit', listener, true));
  }

  private notify(name: FieldEventName, field: FieldState, event?: Event): void {
    const outputs = { focus: this.fieldFocus, blur: this.fieldBlur, click: this.fieldClick };
    const { form } = field;
    // A widget may be built from fields of a little form of its own, which the host never sees.
    const ours = form === this.form() && !this.life.destroyed;
    if (ours && event && name !== 'change') outputs[name].emit({ field, event });
    const action = field.model.on[name];
    if (action === undefined || field.disabled()) return;
    form.runAction(action, field);
    if (ours) this.action.emit({ name: action, field, form });
  }
}
