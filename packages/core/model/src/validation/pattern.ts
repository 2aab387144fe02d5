import { withinTime } from './within-time';

/** The longest that one match may take, in milliseconds. */
const MATCH_TIME = 100;
/** The longest that all matches of one submission may take together. */
export const SUBMISSION_MATCH_TIME = 500;
/** Matches that cannot backtrack more often than this skip the cost of a watchdog. */
const HARMLESS_STEPS = 20_000;
const CACHED_PATTERNS = 1000;

/** Compiles a pattern, anchored as in HTML. Gives nothing when it is not a regular expression. */
export function toRegExp(pattern: string): RegExp | undefined {
  // Unicode modes first; the last mode accepts the loose escapes common in older patterns.
  for (const flags of ['u', 'v', '']) {
    try {
      // Compiled alone first, so that "a)(b" cannot break out of the anchors.
      return new RegExp(`^(?:${new RegExp(pattern, flags).source})$`, flags);
    } catch {
      continue;
    }
  }
  return undefined;
}

interface Pattern {
  readonly expression: RegExp | undefined;
  /** An upper bound on the backtracking for a text of this length. */
  readonly steps: (length: number) => number;
}

/** Matches patterns within a time limit wherever the runtime can enforce one. */
export class PatternMatcher {
  private readonly patterns = new Map<string, Pattern>();

  constructor(private timeLeft = Infinity) {}

  /** Gives `undefined` when the match was abandoned because it took too long. */
  test(source: string, text: string): boolean | undefined {
    const { expression, steps } = this.pattern(source);
    if (!expression) return false;
    const harmless = steps(text.length) <= HARMLESS_STEPS;
    if (!harmless && this.timeLeft <= 0) return undefined;
    const match = (): boolean => expression.test(text);
    try {
      return harmless ? match() : withinTime(MATCH_TIME, () => this.timed(match));
    } catch {
      // Out of time, or the engine's backtracking stack overflowed.
      this.timeLeft -= MATCH_TIME;
      return undefined;
    }
  }

  /** Timed inside the watchdog, so that its start-up is not charged to a long, honest value. */
  private timed(match: () => boolean): boolean {
    const start = performance.now();
    const result = match();
    this.timeLeft -= performance.now() - start;
    return result;
  }

  private pattern(source: string): Pattern {
    let pattern = this.patterns.get(source);
    if (!pattern) {
      if (this.patterns.size >= CACHED_PATTERNS) this.patterns.clear();
      pattern = { expression: toRegExp(source), steps: backtrackingBound(source) };
      this.patterns.set(source, pattern);
    }
    return pattern;
  }
}

/** Each repeat can stop at every position, and each choice doubles the ways through. */
function backtrackingBound(source: string): Pattern['steps'] {
  // Repeated groups can be exponential. Looking at the raw source errs on the safe side.
  if (/\)[*+{]|\\[1-9kq]/.test(source)) return () => Infinity;
  const repeats = source.match(/[*+]|,\d*\}/g)?.length ?? 0;
  const choices = source.match(/[?|]/g)?.length ?? 0;
  const lookarounds = source.match(/\(\?<?[=!]/g)?.length ?? 0;
  return (length) => (length + 1) ** Math.max(1, repeats + lookarounds) * 2 ** choices;
}
