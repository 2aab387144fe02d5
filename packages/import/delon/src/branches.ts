import { objectAt, type SourceObject } from '../../dialect';
import type { Property } from './property';

/** An object's `if`, `then` and `else`, as far as delon reads them. */
export interface Branches {
  /** Each entry is a key, with the values that match. */
  readonly test: SourceObject;
  readonly accepted: ReadonlyMap<string, readonly unknown[]>;
  readonly matched: ReadonlySet<unknown>;
  readonly unmatched: ReadonlySet<unknown>;
}

const known = new WeakMap<Property, Branches | undefined>();

function read({ schema }: Property): Branches | undefined {
  const part = (name: string): SourceObject[] => {
    const holder = schema.holder(name);
    return holder ? objectAt(holder, name) : [];
  };
  if (schema.get('if') === undefined) return undefined;
  const [condition, then, otherwise] = ['if', 'then', 'else'].map(part);
  const test = condition.flatMap((it) => objectAt(it, 'properties')).at(0);
  const entries = test ? Object.keys(test.json).flatMap((key) => objectAt(test, key)) : [];
  const accepted = new Map(
    entries.flatMap((entry) => {
      const values = entry.get('enum', 'const');
      return values === undefined ? [] : [[String(entry.path.at(-1)), [values].flat()] as const];
    }),
  );
  if (!test || !accepted.size) {
    const remedy = 'Write the condition as "visible" and "required" expressions.';
    return schema.note(
      'if',
      'This "if" has no "enum" to compare with, so it was left out.',
      remedy,
    );
  }
  const [matched, unmatched] = [then, otherwise].map(
    (branch) => new Set(branch.flatMap((it) => it.get('required') ?? [])),
  );
  for (const source of [...condition, ...entries, ...then, ...otherwise]) {
    for (const name of Object.keys(source.leftovers())) {
      const what = `"${name}" does not show or hide fields here, so it was left out.`;
      source.note(name, what, 'Add a validator with "when".');
    }
  }
  return { test, accepted, matched, unmatched };
}

export function branchesOf(object: Property): Branches | undefined {
  if (!known.has(object)) known.set(object, read(object));
  return known.get(object);
}

/** The keys that are required whenever their branch shows them. */
export function branchKeys(object: Property): unknown[] {
  const branches = branchesOf(object);
  return branches ? [...branches.matched, ...branches.unmatched] : [];
}
