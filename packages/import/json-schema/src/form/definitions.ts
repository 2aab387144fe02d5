import type { Json } from '../../../dialect';

const CONTAINER = /^(group|array|map|variant)$/;
const REPEATS = /^(array|map)$/;

function inside(field: Json): Json[] {
  return ['fields', 'cases', 'item'].flatMap((name) => [field[name] ?? []].flat() as Json[]);
}

/**
 * Makes each container once, however often it is used, which also ends recursion. Those that turn
 * out to be used once are put back in their place.
 */
export class Definitions {
  private readonly made = new Map<string, Json>();
  private readonly targets = new Map<string, Json>();

  /** A ref to the container that `make` gives. Any other field is given as it is. */
  once(identity: string, wanted: string, make: () => Json): Json {
    if (!this.made.has(identity)) {
      let ref = wanted;
      for (let count = 2; this.targets.has(ref); count++) ref = `${wanted}-${count}`;
      this.made.set(identity, { type: 'ref', ref });
      this.targets.set(ref, {});
      const field = make();
      this.targets.set(ref, field);
      if (!CONTAINER.test(String(field['type']))) this.made.set(identity, field);
    }
    return { ...this.made.get(identity) };
  }

  /** A field as a ref's target has it, under the ref's own properties. */
  resolve(field: Json): Json {
    if (field['type'] !== 'ref') return field;
    const { ref, ...own } = field;
    const target = this.resolve(this.targets.get(ref as string)!);
    return { ...own, ...target, ...own, type: target['type'] };
  }

  /**
   * A few definitions that each use the next twice make billions of fields. This gives the JSON
   * editor to refs whose targets are large, until the form has at most `most` fields.
   */
  prune(fields: readonly Json[], most: number): boolean {
    const total = (largest: number): number => {
      const sizes = new Map<unknown, number>();
      const size = (field: Json): number => {
        const { type, ref } = field;
        if (type !== 'ref') return inside(field).reduce((sum, it) => sum + size(it), 1);
        // What contains itself expands only on demand.
        if (!sizes.has(ref)) sizes.set(ref, 1).set(ref, size(this.targets.get(ref as string)!));
        if (sizes.get(ref)! <= largest) return sizes.get(ref)!;
        for (const name of ['ref', 'optional']) delete field[name];
        field['type'] = 'json';
        return 1;
      };
      return fields.reduce((sum, it) => sum + size(it), 0);
    };
    if (total(Infinity) <= most) return false;
    for (let largest = most / 4; total(largest) > most && largest > 1;) largest /= 2;
    return true;
  }

  /** Puts back what is used once, and gives the definitions that remain. */
  finish(fields: readonly Json[]): Json {
    const refs = this.refsFrom(fields);
    const uses = new Map<unknown, number>();
    for (const { ref } of refs) uses.set(ref, (uses.get(ref) ?? 0) + 1);
    const single = refs.filter((it) => uses.get(it['ref']) === 1 && !this.opensOnDemand(it));
    for (const field of single) {
      const whole = this.resolve(field);
      delete field['ref'];
      Object.assign(field, whole);
    }
    const names = new Set(
      refs.filter((it) => it['type'] === 'ref').map((it) => it['ref'] as string),
    );
    return Object.fromEntries([...names].map((name) => [name, this.targets.get(name)]));
  }

  /** Recursion that is not through rows has to wait behind a ref with a key. */
  private opensOnDemand(field: Json): boolean {
    const rows = (it: Json): boolean => REPEATS.test(String(this.resolve(it)['type']));
    return 'key' in field && this.refsFrom([field], rows).slice(1).includes(field);
  }

  private refsFrom(fields: readonly Json[], stops = (field: Json): boolean => false): Json[] {
    const queue = [...fields];
    const entered = new Set<unknown>();
    for (const field of queue) {
      if (stops(field)) continue;
      if (field['type'] !== 'ref') queue.push(...inside(field));
      else if (!entered.has(field['ref'])) queue.push(this.targets.get(field['ref'] as string)!);
      entered.add(field['ref']);
    }
    return queue.filter((field) => field['type'] === 'ref');
  }
}
