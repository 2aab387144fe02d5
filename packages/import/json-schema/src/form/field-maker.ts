import type { Path } from '@formwright/core/model';
import { compact, type Json, type Notes } from '../../../dialect';
import { arrayField } from './arrays';
import { limit, oneOfThese, scalar } from './controls';
import { Definitions } from './definitions';
import { hinted } from './hints';
import { objectField } from './objects';
import type { Shape } from './shape';
import type { Maker, Slot } from './slot';
import { placeholderOf, textsOf } from './texts';
import { casesOf, variantField } from './variants';

/** Past these, a value gets the JSON editor, which keeps the form within a definition's limits. */
const DEEPEST = 40;
const MOST_FIELDS = 20_000;

const TYPED = /^(text|textarea|email|url|tel|number|integer|autocomplete|select)$/;
const LISTS = /^(array|multiselect|checkbox-group)$/;
const CONTENT = ['fields', 'item', 'cases', 'tuple'];

/** What a new document holds for a required value that needs no answer. */
function impliedValue(shape: Shape, type: string, mayBeEmpty: boolean): unknown {
  const options = shape.options();
  if (options?.length === 1) return options[0].value;
  if (type === 'checkbox') return false;
  if (!mayBeEmpty) return undefined;
  return LISTS.test(type) ? [] : null;
}

/** Picks the field for each place in a value. The fields check nothing; the schema does. */
export class FieldMaker implements Maker {
  readonly definitions = new Definitions();
  private readonly serials = new Map<string, number>();
  private readonly identities = new Map<object, number>();
  private depth = 0;
  private count = 0;

  constructor(private readonly notes: Notes) {}

  /** The definitions that these fields need. */
  finish(fields: readonly Json[]): Json {
    if (this.definitions.prune(fields, MOST_FIELDS * 2)) {
      const what =
        'With every reference expanded, the form would be too large, so some parts get the JSON editor.';
      this.note([], what, 'Import a part of the schema.');
    }
    return this.definitions.finish(fields);
  }

  note(path: Path, what: string, remedy: string): void {
    this.notes.add(path, what, remedy);
  }

  field(slot: Slot): Json | undefined {
    const { shape, key } = slot;
    if (shape.impossible()) return undefined;
    this.depth++;
    const body = this.body(slot);
    this.depth--;
    const { type } = this.definitions.resolve(body);
    const plain = { type: body['type'], key, ...body, ...textsOf(shape, key) };
    let field = compact(
      hinted(slot, { ...plain, ...this.settings(slot, body, String(type)) }, this.notes),
    );
    if (body['type'] === 'ref' && field['type'] !== 'ref') {
      const { ref, ...own } = field;
      const content = Object.entries(this.definitions.resolve({ type: 'ref', ref })).filter(
        ([it]) => CONTENT.includes(it),
      );
      field = /^(json|hidden)$/.test(String(own['type']))
        ? own
        : { ...Object.fromEntries(content), ...own };
    }
    this.notes.origin(field, this.originOf(shape));
    return field;
  }

  private body(slot: Slot): Json {
    if (this.depth > DEEPEST || ++this.count > MOST_FIELDS) {
      this.note(
        this.originOf(slot.shape),
        'The schema is too large or too deep to make fields for this, so it gets the JSON editor.',
        'Import a part of the schema.',
      );
      return { type: 'json' };
    }
    const cases = slot.isCase && !slot.taken ? [slot.shape] : casesOf(slot.shape);
    if (!cases.length) return { type: 'hidden' };
    if (cases.length > 1)
      return this.once(slot, slot.required === true, () => variantField(slot, cases, this));

    const [shape] = cases;
    const one = { ...slot, shape };
    const options = shape.options();
    const [type] = shape.types();
    if (options) return oneOfThese(options);
    if (type === 'object') return this.once(one, slot.isCase, () => objectField(one, this));
    if (type === 'array') return this.once(one, false, () => arrayField(one, this));
    return type ? scalar(shape, type) : { type: 'json' };
  }

  /** What depends on the place rather than on the kind of value. */
  private settings({ shape, key, required, isCase }: Slot, body: Json, type: string): Json {
    const demanded = required === true;
    const list = LISTS.test(type);
    const control = !/^(group|array|map|variant|undefined)$/.test(type);
    const keepsEmpty =
      demanded && control && type !== 'json' && (list || (!isCase && shape.admits(null)));
    const preset =
      this.defaultOf(shape) ?? (demanded ? impliedValue(shape, type, keepsEmpty) : undefined);
    const [min, max] =
      type === 'map' ? ['minProperties', 'maxProperties'] : ['minItems', 'maxItems'];
    return {
      placeholder: TYPED.test(type) ? placeholderOf(shape) : undefined,
      default: preset,
      // Nobody could fill in a new document if what it needs were locked.
      readonly:
        (shape.all('readOnly').includes(true) && (!demanded || preset !== undefined)) || undefined,
      optional: (type === 'group' && !demanded && shape.required().length > 0) || undefined,
      empty: keepsEmpty ? 'keep' : undefined,
      unchecked: compact({
        ...(body['unchecked'] as Json),
        required:
          (key !== undefined && !keepsEmpty && type !== 'checkbox' && required) || undefined,
        ...((list || type === 'map') && {
          minItems: limit(shape, min),
          maxItems: limit(shape, max),
        }),
      }),
    };
  }

  private defaultOf(shape: Shape): unknown {
    const part = shape.parts.find((it) => 'default' in it);
    if (!part || shape.admits(part['default'])) return part?.['default'];
    // First rows are a start, even if there have to be more.
    const rows =
      Array.isArray(part['default']) &&
      part['default'].length > 0 &&
      shape.types().includes('array');
    if (rows) return part['default'];
    if (shape.settled.length || part['default'] === null) return undefined;
    const what = 'The default does not pass its own schema, so a new form starts without it.';
    this.note([...(shape.whole.originOf(part) ?? []), 'default'], what, 'Correct it.');
    return undefined;
  }

  private once(slot: Slot, flag: boolean | undefined, make: () => Json): Json {
    const { shape, apart, clauses = [], taken, key } = slot;
    const conditions = clauses.map(({ when, schema }) => [when('$group'), this.identify(schema)]);
    const orders = shape.all('ui:order');
    const parts = [shape.essentials(), shape.settled].map((list) =>
      list.map((it) => this.identify(it)).sort(),
    );
    const identity = JSON.stringify([parts, flag ?? false, apart?.path, orders, conditions, taken]);
    return this.definitions.once(identity, shape.name ?? key ?? 'item', make);
  }

  /** By content, as the same union can be put together many times over. */
  private identify(schema: object | boolean): number | boolean {
    if (typeof schema === 'boolean') return schema;
    if (!this.identities.has(schema)) {
      const text = JSON.stringify(schema);
      if (!this.serials.has(text)) this.serials.set(text, this.serials.size);
      this.identities.set(schema, this.serials.get(text)!);
    }
    return this.identities.get(schema)!;
  }

  private originOf(shape: Shape): Path {
    return shape.parts.map((part) => shape.whole.originOf(part)).find(Boolean) ?? [];
  }
}
