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

/** A container of up to this many controls mounts whole. */
const FEW = 24;
/** A larger one starts with a usual screenful. The number is fixed, so that a server agrees. */
const FIRST_LINES = 13;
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
    // Not `shown`, which would run the rules of every field before the first paint.
    if (!screen) return this.start(this.source.all());
    this.strip ??= untracked(() => screen.add(this, this.start(this.source.shown())));
    return this.strip.slots();
  }

  /** Before anything is measured: what was mounted while the form was small, or the first few. */
  private start(fields: readonly FieldState[]): readonly Slot[] {
    const before = this.last.filter((slot) => !isGap(slot)).length;
    const slots: Slot[] = [];
    let room = before === this.last.length ? FIRST_LINES : 0;
    let left = 0;
    for (const field of fields) {
      const more = slots.length >= before;
      if (more && room <= 0) left += this.source.rows ? 1 : weightOf(field);
      else if (field.visible()) {
        slots.push(field);
        if (more) room -= leastLines(field);
      }
    }
    return left ? [...slots, { height: left * GUESSED_HEIGHT }] : slots;
  }
}

/** How many lines a field takes up where the form is at its widest. */
function leastLines(field: FieldState): number {
  if (field.parent?.model.widget === 'table') return 1;
  return (weightOf(field) * Math.min(12, ...Object.values(field.model.span))) / 12;
}
