import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  DOCUMENT,
  ElementRef,
  inject,
} from '@angular/core';
import { FieldContext } from '@formwright/core';

/** Surrounds a `mat-form-field`, and holds the label where the layout does not let it float. */
@Component({
  selector: 'fw-material-field',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'fw-shell',
    '[class]': '"fw-" + context.layout()',
    '(click)': 'openList($event)',
    '(focusin)': 'document.addEventListener("mousedown", keepFocus)',
    '(focusout)': 'document.removeEventListener("mousedown", keepFocus)',
  },
  template: `
    @if (!floats()) {
      <div [class]="labelSeen() ? 'fw-label-row' : 'fw-unseen'">
        <label
          class="fw-label"
          [class]="context.field.model.classes.label"
          [class.fw-required]="context.field.required()"
          [id]="context.ids.label"
          [for]="context.ids.control"
          (click)="control()?.focus()"
          >{{ context.name() }}</label
        >
      </div>
    }
    <div class="fw-body"><ng-content /></div>
  `,
})
export class MaterialField {
  protected readonly context = inject(FieldContext);
  protected readonly document = inject(DOCUMENT);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    inject(DestroyRef).onDestroy(() =>
      this.document.removeEventListener('mousedown', this.keepFocus),
    );
    afterRenderEffect(() => this.describe());
  }

  floats(): boolean {
    return this.labelSeen() && this.context.layout() === 'vertical';
  }

  protected labelSeen(): boolean {
    return !this.context.inCell && this.context.field.label() !== '';
  }

  protected control(): HTMLElement | null {
    return this.element.querySelector(`[id="${this.context.ids.control}"]`);
  }

  /** A press in a text box's list would blur the box, which shows its error before the choice. */
  protected readonly keepFocus = (event: Event): void => {
    const id = this.element
      .querySelector(':is(input, textarea):focus')
      ?.getAttribute('aria-controls');
    const list = id ? this.document.getElementById(id) : null;
    if (list?.contains(event.target as Node)) event.preventDefault();
  };

  /** The whole field opens a combobox's list, as it does for `mat-select`. */
  protected openList(event: Event): void {
    const target = event.target as Element;
    const box = this.control();
    const inField = target.closest('.mat-mdc-text-field-wrapper');
    if (!inField || target.closest('input, button, label, mat-chip-row')) return;
    if (!box?.matches('input[role=combobox]')) return;
    box.focus();
    box.click();
  }

  /** Material repeats ids that it finds there, and never calls an empty required box invalid. */
  private describe(): void {
    const { field, ids } = this.context;
    const invalid = this.context.error() !== '';
    field.value();
    const message = invalid ? ids.error : field.hint() && ids.hint;
    for (const it of this.element.querySelectorAll(
      '[fwMaterialControl], .mat-mdc-form-field-infix input:not([hidden])',
    )) {
      if (message) it.setAttribute('aria-describedby', message);
      else it.removeAttribute('aria-describedby');
      if (it.role !== 'group') it.setAttribute('aria-invalid', String(invalid));
    }
  }
}
