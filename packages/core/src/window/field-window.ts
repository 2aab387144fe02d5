import { computed, DestroyRef, ElementRef, inject, untracked, type Signal } from '@angular/core';
import type { FieldState } from '@formwright/core/model';
import { FormWindow } from './form-window';
import type { Strip } from './strip';
import { weightOf } from './weight';

/** Stands for fields or rows that are far from the screen, and takes up their height in pixels. */
export interface Gap {
  readonly height: number;
}

/** A place in a long list. */
export type Slot = FieldState | Gap;

export function isGap(slot: Slot): slot is Gap {
  return 'height' in slot;
}

/** A container of up to this many controls mounts whole, and a larger one starts with as many. */
const FEW = 24;
/** The height of a control in pixels, until some have been measured. */
export const GUESSED_HEIGHT = 72;

export interface WindowSource {
  readonly of: () => FieldState;
  /** The children to draw when all are mounted. */
  readonly all: () => readonly FieldState[];
  /** Those of them that take up room. */
  readonly shown: () => readonly FieldState[];
  /** Finds the element with one child for each slot. Without it, that is the host, and a grid. */
  readonly rows?: string;
}

/** Chooses which children of one container are in the page. */
export class FieldWindow {
  readonly host: HTMLElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly form = inject(FormWindow);
  private strip: Strip | undefined;
  private last: readonly Slot[] = [];

  private readonly large = computed(() => {
    const field = this.source.of();
    // Fields in a row wrap where they like, so a gap would move those after it.
    const wraps = !this.source.rows && field.setting('layout') === 'inline';
    return this.form.active() && !wraps && weightOf(field) > FEW;
  });
  /** Whether anything may be left out now. */
  readonly partial: Signal<boolean> = computed(
    () => this.large() && !this.form.screen()?.printing(),
  );
  readonly slots: Signal<readonly Slot[]> = computed(() => (this.last = this.choose()));
  /** Whether the user is searching the page, so that the window is growing to hold it all. */
  readonly searching: Signal<boolean> = computed(() => this.form.screen()?.searching() ?? false);

  constructor(readonly source: WindowSource) {
    inject(DestroyRef).onDestroy(() => this.strip?.destroy());
  }

  private choose(): readonly Slot[] {
    if (!this.partial()) return this.source.all();
    const screen = this.form.screen();
    if (!screen) return this.start(this.source.shown());
    this.strip ??= untracked(() => screen.add(this, this.start(this.source.shown())));
    return this.strip.slots();
  }

  /** Before anything is measured: what was mounted while the form was small, or the first few. */
  private start(fields: readonly FieldState[]): readonly Slot[] {
    let count = this.last.filter((slot) => !isGap(slot)).length;
    const whole = count === this.last.length;
    for (let weight = 0; whole && count < fields.length && weight < FEW;)
      weight += weightOf(fields[count++]);
    const left = fields
      .slice(count)
      .reduce((sum, it) => sum + (this.source.rows ? 1 : weightOf(it)), 0);
    return left ? [...fields.slice(0, count), { height: left * GUESSED_HEIGHT }] : fields;
  }
}
