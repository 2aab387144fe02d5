import { isDeepStrictEqual } from 'node:util';
import type { Form } from '@formwright/core/model';

/** The only ways in which two values may differ. docs/importing/formly.md explains each. */
export type Allowance = 'emptied text' | 'hollow container' | 'hidden from the start';

type Data = Record<string, unknown>;

const isContainer = (value: unknown): value is Data => typeof value === 'object' && value !== null;

/** An object with nothing in it, or only such objects. */
function isHollow(value: unknown): boolean {
  return isContainer(value) && !Array.isArray(value) && Object.values(value).every(isHollow);
}

export class Comparison {
  readonly used = new Set<Allowance>();
  readonly faults: string[] = [];

  /** @param neverShown - Whether the field at a path has been hidden since the form opened. */
  constructor(
    private readonly form: Form,
    private readonly neverShown: (path: readonly string[]) => boolean,
  ) {}

  values(theirs: unknown, ours: unknown, path: readonly string[] = []): void {
    if (isDeepStrictEqual(theirs, ours)) return;
    const allowance = this.allowance(theirs, ours, path);
    if (allowance) return void this.used.add(allowance);
    const sameLength = Array.isArray(theirs)
      ? Array.isArray(ours) && ours.length === theirs.length
      : !Array.isArray(ours);
    if (!isContainer(theirs) || !isContainer(ours) || !sameLength) {
      return this.exactly(`the value at "${path.join('.')}"`, theirs, ours);
    }
    for (const key of new Set([...Object.keys(theirs), ...Object.keys(ours)])) {
      this.values(theirs[key], ours[key], [...path, key]);
    }
  }

  exactly(what: string, theirs: unknown, ours: unknown): void {
    if (isDeepStrictEqual(theirs, ours)) return;
    this.faults.push(
      `${what} is ${JSON.stringify(theirs)} in Formly, ${JSON.stringify(ours)} here`,
    );
  }

  private allowance(theirs: unknown, ours: unknown, path: readonly string[]): Allowance | void {
    if (theirs === '' && ours === null) return 'emptied text';
    if ((isHollow(theirs) && ours == null) || (theirs == null && isHollow(ours))) {
      return 'hollow container';
    }
    if (ours !== undefined || !this.neverShown(path)) return;
    // The value is only left out of what is submitted, and is there when the field shows.
    if (isDeepStrictEqual(theirs, this.form.find(path)?.rawValue())) return 'hidden from the start';
  }
}
