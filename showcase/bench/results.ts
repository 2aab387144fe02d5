import type { App } from './apps';
import type { Contender, Figures, ShapeName } from './cases';

export interface Cost {
  /** Milliseconds. */
  readonly time: number;
  /** Megabytes. */
  readonly memory: number;
}

/** All that one run of the benchmark finds. */
export interface Results {
  readonly shapes: Record<ShapeName, Partial<Record<Contender, Figures>>>;
  /** Gzipped bytes of script. */
  readonly sizes: Record<App, number>;
  /** At 1,000 and at 10,000. */
  readonly scaling: Record<string, readonly [Cost, Cost]>;
  /** Megabytes. */
  readonly growth: number | undefined;
  readonly machine: string;
}

export function figure(number: number): string {
  return number.toLocaleString('en', { maximumSignificantDigits: Math.abs(number) < 100 ? 2 : 3 });
}
