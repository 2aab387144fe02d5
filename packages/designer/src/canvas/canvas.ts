import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  viewChild,
  ElementRef,
} from '@angular/core';
import { FwButton, FwForm, FwTemplate } from '@formwright/core';
import { sameValue, type FieldState } from '@formwright/core/model';
import { getIn } from '../document/json';
import { breakpointAt } from '../document/spans';
import { bestText, withoutBraces } from '../document/texts';
import { Store } from '../state/store';
import { CanvasList } from './canvas-list';
import { CanvasNode } from './canvas-node';
import type { Slot } from './sketch';

/** The form as the app's pack draws it, with every field shown and none of them live. */
@Component({
  selector: 'fwd-canvas',
  imports: [CanvasList, CanvasNode, FwButton, FwForm, FwTemplate],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'fwd-canvas',
    role: 'application',
    tabindex: '0',
    'aria-label': 'Form canvas',
    'aria-description':
      'Arrow keys select a field, Enter edits it, and Alt with an arrow moves it.',
    '(click)': 'click($event)',
  },
  template: `
    @let it = page();
    <div class="fwd-sheet">
      <fw-form #host [definition]="nothing" [buttons]="false" [locale]="store.languages().current">
        <ng-template fwTemplate="slot" let-field><fwd-list [slot]="slotOf(field)" /></ng-template>
        <h2 class="fw-title" [class.fwd-untitled]="!it.title">{{ it.title || 'Untitled form' }}</h2>
        @if (it.description) {
          <p class="fw-description">{{ it.description }}</p>
        }
        <fwd-list [slot]="it.slot" />
        <div class="fw-buttons" inert>
          <fw-button kind="primary" [label]="it.submit || (host.form()?.submitLabel() ?? '')" />
        </div>
        @for (shared of it.definitions; track shared.id) {
          <h3 class="fwd-shared">Shared block "{{ shared.name }}"</h3>
          <div class="fw-grid"><fwd-node [of]="shared.id" /></div>
        }
      </fw-form>
    </div>
  `,
})
export class Canvas {
  protected readonly store = inject(Store);
  /** The form is here for its theme and its templates. Each field has a small form of its own. */
  protected readonly nothing = [];
  protected readonly page = computed(
    () => {
      const { doc, root, definitions } = this.store.tree();
      const text = (...path: string[]): string =>
        withoutBraces(bestText(getIn(doc, path), this.store.languages()));
      return {
        title: text('title'),
        description: text('description'),
        submit: text('submit', 'label'),
        slot: { of: root.id },
        definitions: [...definitions].map(([name, { id }]) => ({ name, id })),
      };
    },
    { equal: sameValue },
  );

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly form = viewChild.required('host', { read: ElementRef });

  constructor() {
    const life = inject(DestroyRef);
    afterNextRender(() => {
      const observer = new ResizeObserver(([{ contentRect }]) =>
        this.store.breakpoint.set(breakpointAt(contentRect.width)),
      );
      observer.observe(this.form().nativeElement as Element);
      life.onDestroy(() => observer.disconnect());
    });
  }

  protected slotOf(field: FieldState): Slot {
    return field.model.json['meta'] as Slot;
  }

  /** A field's buttons may go with what they do, so the canvas keeps the focus for them. */
  protected click(event: Event): void {
    const target = event.target as Element;
    if (!target.closest('[data-node]')) this.store.select(this.store.tree().root.id, false);
    if (!target.closest('fw-outlet [role=tab]')) this.element.focus({ preventScroll: true });
  }
}
