import type { Path } from '../json/json';
import { DefinitionError, problem, type Problem, type ProblemCode } from './problem';

/** Comparisons spent on suggestions, so that thousands of faults are still reported quickly. */
const SUGGESTION_BUDGET = 200_000;
/** Past this many, parsing stops: nobody reads on, and millions would take minutes. */
const MOST_PROBLEMS = 100_000;
const LONGEST_NAME = 40;

/** Collects problems. JSON that is read twice, through a ref or a mode, is reported once. */
export class ProblemList {
  private readonly found = new Map<string, Problem>();
  private budget = SUGGESTION_BUDGET;

  add(
    code: ProblemCode,
    path: Path,
    fault: string,
    remedy: string,
    severity?: Problem['severity'],
  ): void {
    if (this.found.size >= MOST_PROBLEMS) {
      if (severity === 'warning') return;
      throw new DefinitionError([...this.ofSeverity('error'), problem(code, path, fault, remedy)]);
    }
    const key = JSON.stringify([path, fault]);
    if (!this.found.has(key)) this.found.set(key, problem(code, path, fault, remedy, severity));
  }

  ofSeverity(severity: Problem['severity']): Problem[] {
    return [...this.found.values()].filter((found) => found.severity === severity);
  }

  /** Gives "Did you mean ...?" when a known name is close to `name`, and `otherwise` if none is. */
  suggest(name: string, known: Iterable<string>, otherwise: string): string {
    if (name.length > LONGEST_NAME) return otherwise;
    let best: string | undefined;
    let bestDistance = name.length <= 4 ? 2 : 3;
    for (const candidate of known) {
      if (this.budget-- <= 0) break;
      if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
      const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
      if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
    }
    return best === undefined ? otherwise : `Did you mean "${best}"?`;
  }
}

/** Insertions, deletions, substitutions and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, last] = [last, row];
  }
  return last[b.length];
}
