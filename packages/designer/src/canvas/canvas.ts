import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  Directive,
  DOCUMENT,
  ElementRef,
  inject,
  input,
  viewChild,
  type OnChanges,
} from '@angular/core';
import { FwForm, provideFormwright, withOptions, withPlugin } from '@formwright/core';
import { breakpointAt } from '../document/spans';
import { TEXT_BOX } from '../parts/text-box';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { CanvasNode } from './canvas-node';
import { EMPTY, FRAME, STAND_IN } from './derive';
import { LiveForm } from './live-form';
import { NodeTools } from './node-tools';
import { Spotlight } from './spotlight';
import { EmptyList, StandIn } from './stand-ins';

const WIDGETS = {
  name: 'designer canvas',
  wrappers: { [FRAME]: CanvasNode },
  widgets: { [STAND_IN]: StandIn, [EMPTY]: EmptyList },
};

/** A new definition redraws each field in the page, so from this size on the far ones stay out. */
const MANY = 40;

/** What takes the focus when it is clicked, or gives it to something that does. */
const CONTROL = 'input, textarea, select, button, a, [tabindex], [role=combobox], [role=option]';

/** Runs after the `<fw-form>` that it is on has made a new form, and before that is drawn. */
@Directive({ selector: 'fw-form[fwdLive]' })
export class Handover implements OnChanges {
  readonly definition = input<unknown>();

  private readonly page = inject(DOCUMENT);
  private readonly view = inject(FwForm);
  private readonly live = inject(LiveForm);
  private readonly spotlight = inject(Spotlight);

  ngOnChanges(): void {
    this.spotlight.holdStill();
    this.live.take(this.view.form());
    // The box that the user types in is about to go, and the canvas would take a Backspace for Delete.
    if (this.page.activeElement?.matches(`.fwd-canvas :is(${TEXT_BOX})`)) this.live.enter();
  }
}

/** The real form, in which each field can also be selected. */
@Component({
  selector: 'fwd-canvas',
  imports: [FwForm, Handover, NodeTools],
  providers: [
    provideFormwright(withPlugin(WIDGETS), withOptions({ mountAll: false, largeAbove: MANY })),
    LiveForm,
    Spotlight,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'fwd-canvas',
    role: 'application',
    tabindex: '0',
    '[attr.aria-label]': 't("Form canvas")',
    '[attr.aria-description]':
      't("Arrow keys select a field, Enter edits it, F2 fills it in, and Alt with an arrow moves it.")',
    '(click)': 'click($event)',
    '(keydown.f2)': 'live.enter()',
  },
  template: `
    <div class="fwd-sheet">
      <fwd-node-tools />
      <fw-form
        fwdLive
        [definition]="live.definition()"
        [context]="live.context()"
        [locale]="store.languages().current"
      />
    </div>
  `,
})
export class Canvas {
  protected readonly t = injectWords();
  protected readonly store = inject(Store);
  protected readonly live = inject(LiveForm);

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly form = viewChild.required(FwForm, { read: ElementRef });

  constructor() {
    const [life, spotlight] = [inject(DestroyRef), inject(Spotlight)];
    afterNextRender(() => {
      const observer = new ResizeObserver(([{ contentRect }]) => {
        // On a narrow screen the canvas has no width while another pane is shown.
        if (contentRect.width) this.store.breakpoint.set(breakpointAt(contentRect.width));
        spotlight.place();
      });
      observer.observe(this.form().nativeElement as Element);
      life.onDestroy(() => observer.disconnect());
    });
  }

  /** A click beside a control, or on the label of a box, leaves the keys to the designer. */
  protected click(event: Event): void {
    const target = event.target as Element;
    const inside = (selector: string): boolean =>
      event.composedPath().some((it) => it !== this.element && (it as Element).matches?.(selector));
    if (!inside('fwd-node, fwd-node-tools, .fw-buttons'))
      this.store.select(this.store.tree().root.id, false);
    const labelled = target.closest('label')?.control;
    const names = !inside(CONTROL) && labelled?.matches(`${TEXT_BOX}, select, [role=combobox]`);
    if (names) event.preventDefault();
    if (names || inside('fwd-node-tools, .fwd-parts')) this.element.focus({ preventScroll: true });
  }
}
