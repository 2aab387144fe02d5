import { computed, signal, type Signal } from '@angular/core';
import { sameValue, type FieldState } from '@formwright/core/model';
import { GUESSED_HEIGHT, isGap, type FieldWindow, type Slot } from './field-window';
import { toLines, type Line } from './lines';
import type { Screen } from './screen';

/** Lines that are all mounted, or that one gap stands for. */
interface Run {
  readonly lines: Line[];
  readonly gap: boolean;
}

/** A stretch of the screen, from its top. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

/** The children of one large container, as lines of which some are mounted. */
export class Strip {
  /** The child that the user last worked in. It stays, as its popup may have the focus now. */
  private readonly used = signal<FieldState | undefined>(undefined);
  /** The child that Tab is about to reach. */
  readonly next = signal<FieldState | undefined>(undefined);
  private readonly near = signal<ReadonlySet<Slot>>(new Set());
  private readonly breakpoint = signal<string | undefined>(undefined);
  /** Pixels for each control. It is measured once, as a change would move what is on screen. */
  private readonly unit = signal<number | undefined>(undefined);
  private spacing = 0;
  private readonly ended = new AbortController();

  private readonly lines = computed(() => toLines(this.window.source.shown(), this.breakpoint()));
  private readonly runs: Signal<readonly Run[]> = computed(() => this.divide());
  readonly slots: Signal<readonly Slot[]> = computed(
    () =>
      this.runs().flatMap(({ lines, gap }): readonly Slot[] => {
        if (!gap) return lines.flatMap((line) => line.fields);
        const height = lines.reduce((sum, line) => sum + this.heightOf(line), -this.spacing);
        return [{ height: Math.max(0, height) }];
      }),
    { equal: sameValue },
  );

  constructor(
    private readonly window: FieldWindow,
    private readonly screen: Screen,
    mounted: readonly Slot[],
  ) {
    this.near.set(new Set(mounted));
    if (!window.source.rows) this.breakpoint.set('xs');
    const use = ({ target }: Event): void =>
      this.used.set(this.childAround(target as Node) ?? this.used());
    for (const name of ['focusin', 'pointerdown']) {
      window.host.addEventListener(name, use, { signal: this.ended.signal });
    }
    this.used.set(this.childAround(window.host.ownerDocument.activeElement, mounted));
  }

  get element(): Element | null {
    const { host, source } = this.window;
    return source.rows ? host.querySelector(source.rows) : host;
  }

  destroy(): void {
    this.ended.abort();
    this.screen.remove(this);
  }

  /** Each gap's element, with the fields that it stands for. */
  gaps(): { readonly element: Element; readonly fields: () => FieldState[] }[] {
    const elements = this.elements();
    const runs = this.runs().filter((run) => run.gap);
    return elements
      .filter((_, index) => isGap(this.slots()[index]))
      .map((element, index) => ({
        element,
        fields: () => runs[index].lines.flatMap((line) => line.fields),
      }));
  }

  /** Measures what is mounted, and gives the change that would mount `wanted` and spare `kept`. */
  plan(wanted: Band, kept: Band): (() => void) | undefined {
    const elements = this.elements();
    // A widget that is still loading has no height yet.
    if (
      !elements.length ||
      !this.element!.getClientRects().length ||
      this.element!.querySelector('[data-loading]')
    )
      return undefined;
    const style = getComputedStyle(this.element!);
    this.spacing = style.display === 'grid' ? parseFloat(style.rowGap) || 0 : 0;
    const breakpoint =
      this.breakpoint() && (style.getPropertyValue('--fw-breakpoint').trim() || 'xs');
    if (breakpoint !== this.breakpoint()) return () => this.breakpoint.set(breakpoint);

    const tops = this.measure(elements);
    const unit = this.unit() ?? this.measuredUnit();
    const near = new Set<Slot>();
    let changed = unit !== this.unit();
    const before = this.near();
    this.runs().forEach(({ lines }, index) => {
      let top = tops[index];
      for (const line of lines) {
        if (top > kept.bottom) break;
        const bottom = top + this.heightOf(line, unit);
        const was = before.has(line.fields[0]);
        const band = was ? kept : wanted;
        if (top <= band.bottom && bottom >= band.top) {
          for (const field of line.fields) near.add(field);
          changed ||= !was;
        }
        top = bottom;
      }
    });
    changed ||= near.size !== before.size;
    return changed ? () => (this.unit.set(unit), this.near.set(near)) : undefined;
  }

  /** Tells screen readers where the mounted rows are in the whole table. */
  numberRows(): void {
    const table = this.element?.localName === 'tbody' ? this.element.parentElement : null;
    const elements = table ? this.elements() : [];
    if (!elements.length) return;
    let [at, number] = [0, 1];
    table!.querySelector('tr')?.setAttribute('aria-rowindex', '1');
    for (const { lines, gap } of this.runs()) {
      if (gap) [at, number] = [at + 1, number + lines.length];
      else
        for (let left = lines.length; left > 0; left--)
          elements[at++].setAttribute('aria-rowindex', String(++number));
    }
    table!.setAttribute('aria-rowcount', String(number));
  }

  /** The first and the last line stay, for focus that comes into the page from the browser. */
  private divide(): Run[] {
    const [lines, near] = [this.lines(), this.near()];
    let asked = this.screen.focusTarget();
    while (asked && asked.parent !== this.window.source.of()) asked = asked.parent;
    const pinned: unknown[] = [this.used(), this.next(), asked];
    const mounted = lines.map(
      ({ fields }, at) =>
        at === 0 ||
        at === lines.length - 1 ||
        fields.some((it) => near.has(it) || pinned.includes(it)),
    );
    const runs: Run[] = [];
    lines.forEach((line, at) => {
      // A single line between mounted ones is most likely a field that has just been shown.
      const gap = !mounted[at] && !(mounted[at - 1] && mounted[at + 1]);
      if (runs.at(-1)?.gap === gap) runs.at(-1)!.lines.push(line);
      else runs.push({ lines: [line], gap });
    });
    return runs;
  }

  /** Remembers the height of each mounted line, and gives the top of each run. */
  private measure(elements: readonly Element[]): number[] {
    const boxes = elements.map((element) => element.getBoundingClientRect());
    let at = 0;
    return this.runs().map(({ lines, gap }) => {
      const { top } = boxes[at];
      if (gap) at++;
      for (const { fields } of gap ? [] : lines) {
        const box = boxes[at];
        at += fields.length;
        this.screen.heights.set(
          fields[0],
          Math.max(0, (boxes[at]?.top ?? box.bottom + this.spacing) - box.top),
        );
      }
      return top;
    });
  }

  private measuredUnit(): number {
    const lines = this.runs().flatMap(({ lines, gap }) => (gap ? [] : lines));
    const height = lines.reduce((sum, line) => sum + this.heightOf(line), 0);
    return height / lines.reduce((sum, line) => sum + line.weight, 0) || GUESSED_HEIGHT;
  }

  private heightOf({ fields, weight }: Line, unit = this.unit()): number {
    const guess =
      unit === undefined ? GUESSED_HEIGHT * (this.window.source.rows ? 1 : weight) : unit * weight;
    return this.screen.heights.get(fields[0]) ?? guess;
  }

  /** One for each slot. There are none while the page differs, as it does during a drag. */
  private elements(slots: readonly Slot[] = this.slots()): Element[] {
    const children = [...(this.element?.children ?? [])];
    return children.length === slots.length && this.window.partial() ? children : [];
  }

  private childAround(node: Node | null, slots = this.window.slots()): FieldState | undefined {
    const slot: Slot | undefined =
      slots[[...(this.element?.children ?? [])].findIndex((it) => it.contains(node))];
    return slot && !isGap(slot) ? slot : undefined;
  }
}
