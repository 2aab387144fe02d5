import { isObject, reference, type Json } from './writing';

/** A converted field in the shape of the data, for conditions that name others by a path. */
export class Place {
  private readonly members = new Map<string, Place>();
  private readonly item: Place | undefined;

  /** Takes a definition, and enters it and each field inside in `all`. */
  constructor(
    readonly field: Json,
    readonly all = new Map<Json, Place>(),
    /** The group or array that holds the field. */
    readonly parent?: Place,
  ) {
    all.set(field, this);
    const holder = parent && field['type'] !== 'group' ? parent : this;
    for (const child of [field['fields']].flat().filter(isObject)) {
      const place = new Place(child, all, holder);
      if (place.key !== undefined && !holder.members.has(place.key))
        holder.members.set(place.key, place);
    }
    this.item = isObject(field['item']) ? new Place(field['item'], all, this) : undefined;
  }

  get key(): string | undefined {
    const { key } = this.field;
    return typeof key === 'string' ? key : undefined;
  }

  /** The groups around the field, innermost first. The last is the form. */
  get scopes(): Place[] {
    const { parent } = this;
    if (!parent) return [];
    return parent.item ? parent.scopes : [parent, ...parent.scopes];
  }

  /** Follows keys and row indexes inwards, from the first of `scopes` that has them. */
  find(keys: readonly string[], scopes = this.scopes): Found | undefined {
    for (const scope of keys.length ? scopes : []) {
      let target: Place | undefined = scope;
      const steps: (string | number)[] = [];
      for (const key of keys) {
        const row: Place | undefined = /^\d{1,9}$/.test(key) ? target?.item : undefined;
        steps.push(row ? Number(key) : key);
        target = row ?? target?.members.get(key);
      }
      if (target) return { scope, steps, target };
    }
    return undefined;
  }

  /** An expression on this field that reads what was found, if one can. */
  read({ scope, steps, target }: Found): string | undefined {
    const { scopes } = this;
    const distance = scopes.indexOf(scope);
    if (distance < 0) {
      const { parent, key } = scope;
      if (!parent || key === undefined) return undefined;
      return this.read({ scope: parent, steps: [key, ...steps], target });
    }
    const name = reference('$group', steps);
    const shadowed = scopes.slice(0, distance).some((it) => it.members.has(String(steps[0])));
    if (!distance || !(shadowed || name.startsWith('$'))) return name;
    if (!scope.parent) return reference('$root', steps);
    return distance === 1 ? reference('$root', steps).replace('$root', '$parent') : undefined;
  }
}

/** A field, and the way to it from a group. */
export interface Found {
  readonly scope: Place;
  readonly steps: readonly (string | number)[];
  readonly target: Place;
}
