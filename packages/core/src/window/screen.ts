import {
  afterRenderEffect,
  ApplicationRef,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  NgZone,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import type { FieldState } from '@formwright/core/model';
import { FormHost } from '../form/form-host';
import { holdStill } from './anchor';
import type { FieldWindow, Slot } from './field-window';
import type { FormWindow } from './form-window';
import { preloadWidgets } from './preload-widgets';
import { Strip, type Band } from './strip';
import { prepareTab } from './tabbing';

/** Fields mount this many screens beyond the edge, and stay until they are that many away. */
const AHEAD = 0.4;
const BEHIND = 1.5;
/** Angular gives up after ten rounds of rendering in one go, so further ones wait for a frame. */
const ROUNDS = 5;

/** Keeps the fields of one large form mounted near the screen, and wherever else they are needed. */
export class Screen {
  readonly heights = new WeakMap<FieldState, number>();
  readonly printing = signal(false);
  readonly searching = signal(false);

  private readonly host = inject(FormHost);
  readonly focusTarget: Signal<FieldState | undefined> = computed(() =>
    this.host.form()?.focusTarget(),
  );
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly view = this.element.ownerDocument.defaultView!;
  private readonly app = inject(ApplicationRef);
  private readonly zone = inject(NgZone);
  private readonly strips = new Set<Strip>();
  /** Changes when a strip is added. */
  private readonly roster = signal(0);
  private readonly ended = new AbortController();
  private readonly sizes: ResizeObserver;
  private readonly sightings: IntersectionObserver;
  /** Puts what is on screen back where it was before the last change. */
  private restore: (() => void) | undefined;
  /** Screens to add to the window, which grow while the user searches. */
  private reach = 0;
  private rounds = 0;
  private frame = 0;

  constructor(private readonly form: FormWindow) {
    const soon = (): void => this.soon();
    [this.sizes, this.sightings] = this.zone.runOutsideAngular(() => {
      this.listen();
      // A gap can also come into view when something above the form goes away.
      return [
        new ResizeObserver(soon),
        new IntersectionObserver((seen) => seen.some((it) => it.isIntersecting) && soon()),
      ];
    });
    afterRenderEffect(() => {
      this.roster();
      this.printing();
      for (const strip of this.strips) strip.slots();
      untracked(() => this.rendered());
    });
    preloadWidgets();
    inject(DestroyRef).onDestroy(() => {
      this.ended.abort();
      this.sizes.disconnect();
      this.sightings.disconnect();
      this.view.cancelAnimationFrame(this.frame);
    });
  }

  add(window: FieldWindow, mounted: readonly Slot[]): Strip {
    const strip = new Strip(window, this, mounted);
    this.strips.add(strip);
    this.roster.update((count) => count + 1);
    return strip;
  }

  remove(strip: Strip): void {
    this.strips.delete(strip);
  }

  private listen(): void {
    const { view, element } = this;
    const on = <E extends Event>(
      target: EventTarget,
      name: string,
      listener: (event: E) => void,
    ): void =>
      target.addEventListener(name, listener as EventListener, {
        capture: true,
        passive: true,
        signal: this.ended.signal,
      });
    // A scroll inside a shadow tree does not reach the window.
    for (const target of new Set<EventTarget>([view, element.getRootNode()])) {
      if (target !== view.document) on(target, 'scroll', () => this.update());
    }
    on(view, 'resize', () => this.soon());
    // Chromium may leave the print medium between `beforeprint` and counting the pages.
    let announced = false;
    on(view, 'beforeprint', () => this.print((announced = true)));
    on(view, 'afterprint', () => this.print((announced = false)));
    on<MediaQueryListEvent>(view.matchMedia('print'), 'change', ({ matches }) =>
      this.print(matches || announced),
    );
    on(element, 'input', () => this.search(false));
    on<KeyboardEvent>(view, 'keydown', ({ key, ctrlKey, metaKey, shiftKey }) => {
      if (!this.form.active()) return;
      if (key === 'F3' || ((ctrlKey || metaKey) && /^[fg]$/i.test(key))) this.search(true);
      if (key === 'Tab' && !this.host.view())
        prepareTab(this.element, this.strips, shiftKey, () => this.render());
    });
  }

  private render(): void {
    this.zone.run(() => this.app.tick());
  }

  private print(printing: boolean): void {
    if (!this.form.active() || printing === this.printing()) return;
    this.printing.set(printing);
    if (!printing) return;
    this.render();
    // Some kits write a control's text a moment after they start, and the page is printed next.
    void Promise.resolve()
      .then(() => undefined)
      .then(() => this.render());
  }

  private search(searching: boolean): void {
    if (searching === this.searching()) return;
    this.searching.set(searching);
    this.reach = 0;
    this.soon();
  }

  private rendered(): void {
    this.restore?.();
    this.restore = undefined;
    this.sizes.disconnect();
    this.sightings.disconnect();
    for (const strip of this.strips) {
      if (strip.element) this.sizes.observe(strip.element);
      for (const { element } of strip.gaps()) this.sightings.observe(element);
      strip.numberRows();
    }
    if (++this.rounds <= ROUNDS) this.update();
    this.soon();
  }

  private soon(): void {
    if (this.frame) return;
    this.frame = this.zone.runOutsideAngular(() =>
      this.view.requestAnimationFrame(() => {
        [this.frame, this.rounds] = [0, 0];
        const growing =
          this.searching() &&
          [...this.strips].some((strip) =>
            strip.gaps().some(({ element }) => element.getClientRects().length),
          );
        if (growing) this.reach += 4;
        this.update();
        if (growing) this.soon();
      }),
    );
  }

  private update(): void {
    if (this.printing() || !this.form.active()) return;
    const height = this.view.innerHeight;
    const band = (screens: number): Band => ({
      top: -height * (screens + this.reach),
      bottom: height * (1 + screens + this.reach),
    });
    const changes = [...this.strips].flatMap(
      (strip) => strip.plan(band(AHEAD), band(BEHIND)) ?? [],
    );
    if (!changes.length) return;
    const before = [...this.strips].map((strip) => strip.slots());
    const restore = holdStill(this.element);
    for (const change of changes) change();
    if ([...this.strips].some((strip, at) => strip.slots() !== before[at])) this.restore = restore;
  }
}
