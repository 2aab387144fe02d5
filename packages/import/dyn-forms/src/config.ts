import { isObject, Layers, objectAt, SourceObject } from '../../dialect';

/** A control, or the part of one that a mode holds. */
export interface Part {
  readonly own: readonly SourceObject[];
  readonly params: readonly SourceObject[];
}

/** A handler as the source names it: `"id"`, or `["id", args]`. */
export interface Handler {
  readonly id: unknown;
  readonly args: readonly unknown[];
}

export function toHandler(json: unknown): Handler {
  if (!Array.isArray(json)) return { id: json, args: [] };
  return { id: json[0], args: json.length > 1 ? [json[1]].flat() : [] };
}

/** `FORM-FIELD` is the frame that every field now has, so its `params` are the field's. */
function frameParams(source: SourceObject): SourceObject[] {
  return [source.get('wrappers') ?? []].flat().flatMap((json: unknown, index) => {
    const path = [...source.path, 'wrappers', index];
    if ((isObject(json) ? json['wrapper'] : json) === 'FORM-FIELD')
      return isObject(json) ? objectAt(new SourceObject(json, path, source.notes), 'params') : [];
    const remedy = 'Register it as a wrapper, and name it in "wrappers".';
    source.notes.add(path, "This is the app's own wrapper, so it was left out.", remedy);
    return [];
  });
}

export function readPart(source: SourceObject): Part {
  // Early files nested some properties under these two.
  const own = [source, ...objectAt(source, 'options'), ...objectAt(source, 'factory')];
  const params = own.flatMap((it) => [...objectAt(it, 'params'), ...frameParams(it)]);
  return { own, params };
}

export function readModes(source: SourceObject): Map<string, Part> {
  const modes = objectAt(source, 'modes').flatMap((all) =>
    Object.keys(all.json).flatMap((name) =>
      objectAt(all, name).map((mode) => [name, readPart(mode)] as const),
    ),
  );
  return new Map(modes);
}

/** A control as it is in one mode, or in none. */
export class Config extends Layers {
  readonly params: Layers;

  /** Takes the topmost part first. */
  constructor(parts: readonly Part[]) {
    super(parts.flatMap((it) => it.own));
    this.params = new Layers(parts.flatMap((it) => it.params));
  }
}
