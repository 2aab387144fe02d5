import { isObject, SourceObject, type Json } from '../../dialect';
import { Config, readPart, type Part } from './config';
import { shapeOf } from './controls';

const DEEPEST = 64;

/** A control, with the field that it has become. */
export interface Entry {
  readonly source: SourceObject;
  readonly part: Part;
  readonly kind: string;
  readonly custom: boolean;
  readonly field: Json;
  /** The cards that it had to leave to join its group. Their conditions still apply to it. */
  readonly left: readonly Entry[];
  /** The controls around it. */
  readonly within: readonly Entry[];
  /** Its heading as a column of a table. */
  readonly header?: unknown;
}

/** Where fields are being added. */
interface Site {
  readonly list: Json[];
  /** The groups of the object that is being built, which several controls may add to. */
  readonly groups: Map<string, Site>;
  /** The containers between that object and the list. */
  readonly around: readonly Entry[];
}

/** Builds the shape of the data: types, keys and nesting, with each dot of a name as a group. */
export class Structure {
  readonly fields: Json[] = [];
  readonly entries: Entry[] = [];
  private readonly open: Entry[] = [];
  private readonly declared = new Map<Site, readonly Entry[]>();

  constructor(root: SourceObject) {
    this.addAll(root, { list: this.fields, groups: new Map(), around: [] });
  }

  private addAll(holder: SourceObject | undefined, site: Site, headers?: unknown): void {
    const list = holder?.get('controls');
    if (!holder) return;
    if (!Array.isArray(list))
      return holder.note('controls', 'This is not a list, so it was left out.', 'Correct it.');
    list.forEach((json: unknown, index) => {
      const path = [...holder.path, 'controls', index];
      const header: unknown = Array.isArray(headers) ? headers[index] : undefined;
      if (isObject(json) && typeof json['control'] === 'string')
        this.add(new SourceObject(json, path, holder.notes), site, header);
      else holder.notes.add(path, 'This is not a control, so it was left out.', 'Remove it.');
    });
  }

  private add(source: SourceObject, start: Site, header: unknown): void {
    const part = readPart(source);
    const config = new Config([part]);
    const kind = source.get('control') as string;
    const name = config.get('name');
    const keys = typeof name === 'string' || typeof name === 'number' ? `${name}`.split('.') : [];
    if (keys.length > DEEPEST) return source.note('name', 'This nests too deep.', 'Shorten it.');
    const shape = shapeOf(kind, config);
    const holder = config.holder('controls');
    const container = shape ? shape['type'] === 'section' : Boolean(holder);
    const key = name === '' || kind === 'DIVIDER' ? undefined : keys.pop();
    const left: Entry[] = [];
    let site = start;
    for (const step of key === undefined ? [] : keys) site = this.enter(site, step, source, left);
    // A second container with the same name adds to the first.
    const joins = container && key !== undefined && site.groups.has(key);
    if (joins) site = this.enter(site, key, source, left);

    const field: Json = { type: kind, ...(key !== undefined && !joins && { key }), ...shape };
    const entry: Entry = {
      source,
      part,
      kind,
      custom: !shape,
      field,
      left,
      within: [...this.open],
      header,
    };
    site.list.push(field);
    this.entries.push(entry);
    source.notes.origin(field, source.path);

    const list: Json[] = [];
    this.open.push(entry);
    if (container && key !== undefined && !joins) {
      Object.assign(field, { type: 'group', fields: list }, !shape && { widget: kind });
      this.addAll(holder, this.declare(site, key, list, [entry]));
    } else if (container) {
      field['fields'] = list;
      this.addAll(holder, { list, groups: site.groups, around: [...site.around, entry] });
    } else if (field['type'] === 'array') {
      const item = { type: 'group', fields: list };
      source.notes.origin((field['item'] = item), source.path);
      this.addAll(holder, { list, groups: new Map(), around: [] }, config.params.get('headers'));
    }
    this.open.pop();
  }

  private declare(site: Site, key: string, list: Json[], own: readonly Entry[]): Site {
    const inner: Site = { list, groups: new Map(), around: [] };
    site.groups.set(key, inner);
    this.declared.set(inner, [...site.around, ...own]);
    return inner;
  }

  private enter(site: Site, key: string, source: SourceObject, left: Entry[]): Site {
    const known = site.groups.get(key);
    if (!known) {
      const group = { type: 'group', key, fields: [] };
      site.list.push(group);
      source.notes.origin(group, source.path);
      return this.declare(site, key, group.fields, []);
    }
    const there = this.declared.get(known)!;
    const exited = site.around.filter((it) => !there.includes(it));
    left.push(...exited);
    if (exited.length || there.some((it) => !it.field['key'] && !site.around.includes(it))) {
      const what = `This is shown with the other fields of "${key}", which have to stay together.`;
      source.note('name', what, 'Check where it stands, and when it is shown.');
    }
    return known;
  }
}
