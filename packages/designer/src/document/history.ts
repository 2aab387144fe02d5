import { computed, signal, type Signal, type WritableSignal } from '@angular/core';

export interface Timeline<T> {
  readonly states: readonly T[];
  readonly at: number;
}

/** Every state so far. States share what they have in common, so none is ever dropped. */
export class History<T> {
  readonly present: Signal<T> = computed(() => this.line().states[this.line().at]);
  readonly canUndo: Signal<boolean> = computed(() => this.line().at > 0);
  readonly canRedo: Signal<boolean> = computed(
    () => this.line().at < this.line().states.length - 1,
  );

  private readonly line: WritableSignal<Timeline<T>>;
  private run: unknown;

  constructor(first: T) {
    this.line = signal({ states: [first], at: 0 });
  }

  /** Whether the last step can still be continued. */
  get running(): boolean {
    return this.run !== undefined;
  }

  timeline(): Timeline<T> {
    return this.line();
  }

  resume(line: Timeline<T>): void {
    this.run = undefined;
    this.line.set(line);
  }

  restart(first: T): void {
    this.resume({ states: [first], at: 0 });
  }

  /** Steps with the same `run`, such as the letters typed into one box, are undone as one. */
  push(state: T, run?: unknown): void {
    const at = this.line().at + Number(!this.continues(run));
    this.run = run;
    this.line.set({ states: [...this.line().states.slice(0, at), state], at });
  }

  /** The state that undoing a step with this `run` would return to. */
  before(run: unknown): T {
    const { states, at } = this.line();
    return states[at - Number(this.continues(run))];
  }

  /** The present state if it passes, or else the last one before it that does. */
  latest(passes: (state: T) => boolean): T | undefined {
    const { states, at } = this.line();
    return states
      .slice(0, at + 1)
      .reverse()
      .find(passes);
  }

  /** Undoes with -1 and redoes with 1. Gives whether there was such a step. */
  travel(by: -1 | 1): boolean {
    const { states, at } = this.line();
    if (!(at + by in states)) return false;
    this.resume({ states, at: at + by });
    return true;
  }

  private continues(run: unknown): boolean {
    return run !== undefined && run === this.run;
  }
}
