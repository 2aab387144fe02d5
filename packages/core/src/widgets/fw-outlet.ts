import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  untracked,
  viewChild,
  ViewContainerRef,
  ErrorHandler,
  linkedSignal,
  type Signal,
} from '@angular/core';
import {
  sameValue,
  type ChoiceState,
  type FieldModel,
  type FieldState,
} from '@formwright/core/model';
import { FormHost } from '../form/form-host';
import { LoadStatus } from '../parts/load-status';
import { Setup } from '../setup/setup';
import { WidgetLoader } from '../setup/widget-loader';
import { WidgetRegistry, WRAPPER } from '../setup/widget-registry';
import { afterPress } from './after-press';
import { FieldContext } from './field-context';
import { answerFocus } from './fw-focus-target';
import { mount, type Drawing } from './widget-mount';
import { bestName, isLong, lookOf, widgetNames } from './widget-name';

interface HostState {
  readonly model: FieldModel;
  readonly id: string;
  readonly look: string | undefined;
  readonly spans: object;
  readonly hidden: boolean;
  readonly loading: '' | null;
}

/** A visible field of the type `hidden` appears only to say why the form cannot be submitted. */
export function isDrawn(field: FieldState): boolean {
  const { type, widget } = field.model;
  return type !== 'hidden' || !!widget || field.shownErrors().length > 0;
}

/** Draws one field with its widget while it is visible, and reports what the user does there. */
@Component({
  selector: 'fw-outlet',
  imports: [LoadStatus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'fw-field',
    '[class]': 'own().model.classes.host',
    '[style]': 'own().spans',
    '[hidden]': 'own().hidden',
    '[attr.data-type]': 'own().model.type',
    '[attr.data-widget]': 'own().look',
    '[attr.data-key]': 'own().model.key',
    '[attr.data-id]': 'own().id',
    '[attr.data-loading]': 'own().loading',
    '(focusin)': 'focusIn($event)',
    '(focusout)': 'focusOut($event)',
    '(click)': 'click($event)',
  },
  template: `
    @if (notice(); as notice) {
      <p class="fw-notice" role="alert">{{ notice }}</p>
    }
    <ng-container #place />
    @if (choice(); as choice) {
      <fw-load-status [field]="choice" />
    }
  `,
})
export class FwOutlet {
  readonly field = input.required<FieldState>();
  /** Whether this is a table's cell, so that the label is only for screen readers. */
  readonly cell = input(false, { transform: booleanAttribute });

  private readonly host = inject(FormHost);
  private readonly registry = inject(WidgetRegistry);
  private readonly loader = inject(WidgetLoader);
  private readonly pack = inject(Setup).pack;
  private readonly injector = inject(Injector);
  private readonly life = inject(DestroyRef);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly place = viewChild.required('place', { read: ViewContainerRef });

  private readonly shown = computed(() => this.field().visible() && isDrawn(this.field()));
  /**
   * @internal One signal for all host bindings. They run in the parent's view, where Angular searches all
   * that the view has read whenever a signal is read again after another: quadratic in the fields.
   */
  protected readonly own: Signal<HostState> = computed(() => {
    const { model, id } = this.field();
    const spans = Object.entries(model.span).map(([width, columns]) => [`--fw-${width}`, columns]);
    const loading = this.shown() && !this.widget() ? '' : null;
    return {
      model,
      id,
      look: lookOf(this.field()),
      loading,
      hidden: !this.shown(),
      spans: Object.fromEntries(spans) as object,
    };
  });
  private readonly drawing = computed(() => this.resolve(), {
    equal: sameValue,
  });
  /** What the widget threw. Another widget, or being shown again, gets a new chance. */
  private readonly thrown = linkedSignal<unknown, Error | undefined>({
    source: this.drawing,
    computation: () => undefined,
  });
  /** What to draw, why that cannot be done, or nothing while it loads. */
  private readonly widget = computed(() => this.thrown() ?? this.drawing());
  /** @internal */
  protected readonly notice = computed(() => {
    const field = this.field();
    const { type, key, unknownType } = field.model;
    const widget = this.widget();
    const keptWhole = unknownType && widget && !this.registry.has(type) && field.children().length;
    if (!(widget instanceof Error) && !keptWhole) return '';
    const reason =
      widget instanceof Error && !unknownType ? widget.message : 'its plugin is missing';
    const name = field.label() || key || 'A field';
    return `${name} (type "${type}") cannot be shown: ${reason.replace(/\.$/, '')}. Its value is kept.`;
  });
  /** @internal */
  protected readonly choice = computed(() => {
    const field = this.field();
    return 'loadFailure' in field && this.shown() ? (field as ChoiceState) : undefined;
  });

  constructor() {
    answerFocus(this.field);
    effect((onCleanup) => {
      const [field, widget, cell] = [this.field(), this.widget(), this.cell()];
      if (!widget || widget instanceof Error) return;
      untracked(() => this.draw(field, widget, cell));
      onCleanup(() => {
        // Options that arrive late can replace the control while the user is on it.
        const focused = this.element.contains(this.element.ownerDocument.activeElement);
        this.place().clear();
        if (focused && 'choices' in field && !this.life.destroyed && untracked(this.shown))
          untracked(() => field.focus());
      });
    });
  }

  /** @internal */
  protected focusIn(event: FocusEvent): void {
    if (this.crosses(event)) this.host.notify('focus', this.field(), event);
  }

  /** @internal */
  protected focusOut(event: FocusEvent): void {
    // Focus in a kit's popup, such as a calendar, is still at work on this field.
    const inPopup = (event.relatedTarget as Element | null)?.closest('.cdk-overlay-pane');
    if (!this.crosses(event) || (inPopup && !inPopup.contains(this.element))) return;
    const field = this.field();
    afterPress(this.element.ownerDocument, () => field.blur());
    this.host.notify('blur', this.field(), event);
  }

  /** @internal */
  protected click(event: Event): void {
    const target = event.target as Element;
    if (this.owner(event) !== this.element) return;
    // A click on a label comes a second time from its control.
    const control = target.closest('label')?.control;
    if (control && control !== target) return;
    // The space beside a button is not the button.
    if (this.field().model.type === 'button' && !target.closest('button')) return;
    this.host.notify('click', this.field(), event);
  }

  /** Whether focus enters or leaves this very field, and it is one that holds a value. */
  private crosses(event: FocusEvent): boolean {
    const { kind } = this.field().model;
    const within = this.element.contains(event.relatedTarget as Node | null);
    return (kind === 'control' || kind === 'static') && !within;
  }

  /** From the event's path, as a click may already have removed its target from the page. */
  private owner(event: Event): EventTarget | undefined {
    return event.composedPath().find((node) => (node as Element).localName === 'fw-outlet');
  }

  private resolve(): Drawing | Error | undefined {
    if (!this.shown()) return undefined;
    const { registry } = this;
    const field = this.field();
    const name = bestName(widgetNames(field, this.host.view()), registry);
    const wrappers = field.model.wrappers.map((it) => WRAPPER + it);
    const missing = wrappers.find((it) => !registry.has(it));
    if (missing) return new Error(`there is no wrapper "${missing.slice(WRAPPER.length)}"`);
    const usual = registry.get(name);
    if (!usual) return new Error('no widget is registered for it');
    const own = usual === this.pack.widgets[name];
    // A pack can keep the code for searching out of forms whose lists are short.
    const searching = own && 'choices' in field ? this.pack.widgets[`${name}:search`] : undefined;
    const source = searching && isLong(field as ChoiceState) ? searching : usual;

    const loaded = [...wrappers.map((it) => registry.get(it)!), source].map((it) =>
      this.loader.load(it),
    );
    const types = loaded.filter((it) => typeof it === 'function');
    if (types.length < loaded.length) return loaded.find((it) => it instanceof Error);
    return { types, foreign: wrappers.length > 0 || !own };
  }

  private draw(field: FieldState, drawing: Drawing, cell: boolean): void {
    const changed = (): void => this.host.notify('change', field);
    const context = new FieldContext(field, cell, this.pack.name, changed);
    mount(this.place(), drawing, context, this.injector, (error) => {
      this.place().clear();
      this.thrown.set(error instanceof Error ? error : new Error(String(error)));
      this.injector.get(ErrorHandler).handleError(error);
    });
  }
}
