import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  untracked,
  viewChild,
  ViewContainerRef,
  type Type,
} from '@angular/core';
import type { ChoiceState, FieldState } from '@formwright/core/model';
import { FormHost } from '../form/form-host';
import { LoadStatus } from '../parts/load-status';
import { Setup } from '../setup/setup';
import { WidgetLoader } from '../setup/widget-loader';
import { WidgetRegistry } from '../setup/widget-registry';
import { ACCESSOR_TYPE, AccessorWidget } from './accessor-widget';
import { afterPress } from './after-press';
import { FieldContext } from './field-context';
import { answerFocus } from './fw-focus-target';
import { Widget } from './widget';
import { widgetNames } from './widget-name';

/** Draws one field with its widget while it is visible, and reports what the user does there. */
@Component({
  selector: 'fw-outlet',
  imports: [LoadStatus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'fw-field',
    '[class]': 'field().model.classes.host',
    '[style]': 'spans()',
    '[hidden]': '!shown()',
    '[attr.data-type]': 'field().model.type',
    '[attr.data-widget]': 'field().model.widget',
    '[attr.data-id]': 'field().id',
    '[attr.data-key]': 'field().model.key',
    '[attr.data-loading]': 'shown() && !widget() ? "" : null',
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
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly place = viewChild.required('place', { read: ViewContainerRef });

  /** A `hidden` field appears only to say why the form cannot be submitted. */
  protected readonly shown = computed(() => {
    const field = this.field();
    const { type, widget } = field.model;
    return field.visible() && (type !== 'hidden' || !!widget || field.shownErrors().length > 0);
  });
  protected readonly spans = computed(() => {
    const spans = Object.entries(this.field().model.span);
    return Object.fromEntries(spans.map(([width, columns]) => [`--fw-${width}`, columns]));
  });
  protected readonly widget = computed(() => {
    if (!this.shown()) return undefined;
    const names = widgetNames(this.field(), this.host.view());
    const source = this.registry.get(names.find((name) => this.registry.has(name)) ?? names[0]);
    return source ? this.loader.load(source) : new Error('no widget is registered for it');
  });
  protected readonly notice = computed(() => {
    const field = this.field();
    const { type, key, unknownType } = field.model;
    const widget = this.widget();
    const keptWhole = unknownType && widget && !this.registry.has(type) && field.children().length;
    if (!(widget instanceof Error) && !keptWhole) return '';
    const reason =
      widget instanceof Error && !unknownType ? widget.message : 'its plugin is missing';
    const name = field.label() || key || 'A field';
    return `${name} (type "${type}") cannot be shown: ${reason}. Its value is kept.`;
  });
  protected readonly choice = computed(() => {
    const field = this.field();
    return 'loadFailure' in field && this.shown() ? (field as ChoiceState) : undefined;
  });

  constructor() {
    answerFocus(this.field);
    effect((onCleanup) => {
      const [field, widget, cell] = [this.field(), this.widget(), this.cell()];
      if (!widget || widget instanceof Error) return;
      untracked(() => this.mount(field, widget, cell));
      onCleanup(() => this.place().clear());
    });
  }

  protected focusIn(event: FocusEvent): void {
    if (this.crosses(event)) this.host.notify('focus', this.field(), event);
  }

  protected focusOut(event: FocusEvent): void {
    // Focus in a kit's popup, such as a calendar, is still at work on this field.
    const inPopup = (event.relatedTarget as Element | null)?.closest('.cdk-overlay-pane');
    if (!this.crosses(event) || (inPopup && !inPopup.contains(this.element))) return;
    const field = this.field();
    afterPress(this.element.ownerDocument, () => field.blur());
    this.host.notify('blur', this.field(), event);
  }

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

  private mount(field: FieldState, type: Type<unknown>, cell: boolean): void {
    const plain = !(type.prototype instanceof Widget) && field.model.kind === 'control';
    const changed = (): void => this.host.notify('change', field);
    const injector = Injector.create({
      parent: this.injector,
      providers: [
        { provide: FieldContext, useValue: new FieldContext(field, cell, this.pack.name, changed) },
        { provide: ACCESSOR_TYPE, useValue: type },
      ],
    });
    this.place().createComponent(plain ? AccessorWidget : type, { injector });
  }
}
