import {
  literal,
  objectAt,
  type Found,
  type Json,
  type Place,
  type SourceObject,
} from '../../dialect';
import { branchesOf } from './branches';
import type { Property } from './property';

interface Entry {
  readonly found: Found;
  readonly values: readonly unknown[];
  readonly negated: boolean;
}

interface Condition {
  readonly entries: readonly Entry[];
  readonly operator: '&&' | '||';
}

/** How many other fields' conditions one expression may repeat. */
const MOST_REPEATED = 20;

function join(terms: readonly string[], operator: string): string {
  const wrap = (term: string): string => (/ (&&|\|\|) /.test(term) ? `(${term})` : term);
  return terms.length === 1 ? terms[0] : terms.map(wrap).join(` ${operator} `);
}

function entry(place: Place, at: SourceObject, path: string, given: unknown): Entry[] {
  const values = [given].flat();
  const { scopes } = place;
  const keys = path.split('/').filter(Boolean);
  const found = place.find(keys, path.startsWith('/') ? scopes.slice(-1) : scopes);
  if (found && place.read(found) && literal(values)) return [{ found, values, negated: false }];
  const fault = found ? 'cannot be compared from here' : 'names no field';
  at.note(path, `"${path}" ${fault}, so this condition was skipped.`, 'Correct it.');
  return [];
}

function conditionsOf(property: Property, place: Place): Condition[] {
  const { ui, key, parent } = property.rangeStart ?? property;
  const conditions: Condition[] = [];
  const holder = ui.holder('visibleIf');
  for (const all of holder ? objectAt(holder, 'visibleIf') : []) {
    const listed = Object.entries(all.json);
    const entries = listed.flatMap(([path, values]) => entry(place, all, path, values));
    const operator = ui.get('visibleIfLogical') === 'and' ? '&&' : '||';
    if (entries.length || !listed.length) conditions.push({ entries, operator });
  }
  const branches = parent && branchesOf(parent);
  if (branches && branches.matched.has(key) !== branches.unmatched.has(key)) {
    const entries = [...branches.accepted]
      .flatMap(([path, values]) => entry(place, branches.test, path, values))
      .map((it) => ({ ...it, negated: branches.unmatched.has(key) }));
    if (entries.length) conditions.push({ entries, operator: '||' });
  }
  return conditions;
}

function comparison(name: string, values: readonly unknown[]): string {
  const blank = (value: unknown): boolean => value === null || value === '';
  const exact = values.filter((value) => value !== '$ANY$' && !blank(value));
  const terms = [
    ...(values.includes('$ANY$') ? [`len(${name}) > 0`] : []),
    ...(values.some(blank) ? [`empty(${name})`] : []),
    ...(exact.length === 1 ? [`${name} == ${literal(exact[0])}`] : []),
    ...(exact.length > 1 ? [`includes(${literal(exact)}, ${name})`] : []),
  ];
  return join(terms, '||') || 'false';
}

/** Writes conditions as they read from one field. */
class Writer {
  private repeated = 0;

  constructor(
    private readonly from: Place,
    private readonly all: ReadonlyMap<Place, readonly Condition[]>,
  ) {}

  shown(place: Place, open: readonly Place[] = []): string[] {
    return (this.all.get(place) ?? []).map(({ entries, operator }) => {
      const terms = entries.map((it) => this.term(it, [...open, place]));
      return join(terms, operator) || 'false';
    });
  }

  private term({ found, values, negated }: Entry, open: readonly Place[]): string {
    const name = this.from.read(found);
    if (name === undefined) return 'true';
    const test = comparison(name, values);
    // A hidden field reads as empty, so only a test that passes on that needs to ask.
    const passesEmpty = negated || values.some((it) => it === null || it === '' || it === false);
    const guards: string[] = [];
    const around = this.from.scopes;
    for (const place of passesEmpty ? [found.target, ...found.target.scopes] : []) {
      if (around.includes(place) || open.includes(place) || !this.all.get(place)?.length) continue;
      if (++this.repeated <= MOST_REPEATED) guards.push(...this.shown(place, open));
    }
    return join([...guards, negated ? `!(${test})` : test], '&&');
  }
}

/** Turns `visibleIf` and `if` into `visible`, once every field that they can name exists. */
export function addVisibility(
  converted: ReadonlyMap<Property, Json>,
  places: ReadonlyMap<Json, Place>,
): void {
  const all = new Map<Place, Condition[]>();
  for (const [property, field] of converted) {
    const place = places.get(field);
    if (place) all.set(place, conditionsOf(property, place));
  }
  for (const [place, conditions] of all) {
    if (!conditions.length) continue;
    const { field, scopes } = place;
    const shown = join(new Writer(place, all).shown(place), '&&');
    // Behind "hidden" the value is kept, so there it takes disabling to leave it out.
    if ([place, ...scopes].some((it) => it.field['keepValue'])) field['disabled'] = `!(${shown})`;
    else field['visible'] = shown !== 'false' && shown;
  }
}
