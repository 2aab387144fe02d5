import { literal, reference, type Json } from '../../../dialect';
import { named, type Schema } from '../schema/keywords';
import { any, either, remembered, UNKNOWN, type Condition, type Formula } from './conditions';
import { apartFor, ordered } from './hints';
import { Members, type Clause, type Member } from './members';
import type { Shape } from './shape';
import type { Maker, Slot } from './slot';
import { nameCases } from './variants';

/** A group, a map, or a group with a map or a variant for its other keys. */
export function objectField(slot: Slot, maker: Maker): Json {
  const { shape, taken = [] } = slot;
  const members = new Members(shape, slot.clauses ?? []);
  const keys = ordered(
    [...members.byKey.keys()].filter((key) => !taken.includes(key)),
    slot,
  );
  const fields = keys.flatMap(
    (key) => memberField(key, members.byKey.get(key)!, slot, maker) ?? [],
  );
  noteStrayHints(slot, members, maker);

  const { choice } = members;
  if (choice) {
    const cases = choice.flatMap((branch) => {
      const inner = shape.of(branch, OBJECT);
      const field = maker.field({
        shape: inner,
        required: true,
        isCase: true,
        taken: [...taken, ...keys],
        apart: slot.apart,
      });
      return field ? [{ shape: inner, field }] : [];
    });
    return {
      type: 'group',
      fields: [...fields, { type: 'variant', rest: true, cases: nameCases(cases) }],
    };
  }
  const others = otherValues(shape);
  const apart = apartFor(slot.apart, 'additionalProperties');
  const item = others && maker.field({ shape: others, required: true, apart });
  if (item)
    return keys.length
      ? {
          type: 'group',
          fields: [...fields, { type: 'map', rest: true, label: 'Other entries', item }],
        }
      : { type: 'map', item };
  const closed = shape.all('additionalProperties').includes(false);
  return keys.length || closed || slot.taken ? { type: 'group', fields } : { type: 'json' };
}

const OBJECT = { type: 'object' };

/** What the keys that are not declared may hold, if the schema says anything about them. */
function otherValues(shape: Shape): Shape | undefined {
  const schemas = [
    ...shape.parts.flatMap((part) => named(part, 'patternProperties').map(([, it]) => it)),
    ...['additionalProperties', 'unevaluatedProperties'].flatMap((keyword) =>
      shape.all<Schema>(keyword),
    ),
  ].filter((it) => shape.of(it).essentials().length);
  return schemas.length ? shape.of(union(schemas)) : undefined;
}

function union(schemas: readonly Schema[]): Schema {
  const distinct = [...new Map(schemas.map((it) => [JSON.stringify(it), it])).values()];
  return distinct.length === 1 ? distinct[0] : { anyOf: distinct };
}

/** One clause for each schema, or their number could double with each level of a recursive one. */
function joined(clauses: readonly Clause[]): Clause[] {
  const alike = new Map<string, Clause[]>();
  for (const clause of clauses) {
    const text = JSON.stringify(clause.schema);
    alike.set(text, [...(alike.get(text) ?? []), clause]);
  }
  return [...alike.values()].map((all) => ({
    schema: all[0].schema,
    when: remembered((from) => any(all.map(({ when }) => when(from)))),
  }));
}

function memberField(key: string, member: Member, outer: Slot, maker: Maker): Json | undefined {
  const clauses = joined(member.clauses).filter(
    ({ schema }) => !outer.shape.of(schema).impossible(),
  );
  if (member.clauses.length && !clauses.length && !member.always.length) return undefined;
  const own = (when: Condition) => when('$group');
  const required = either(
    member.requiredWhen
      .map(own)
      .filter((it) => it.sure)
      .map((it) => it.yes),
  );
  const declared = member.always.length
    ? member.always
    : clauses.length
      ? []
      : undeclared(outer.shape, key);
  const slot = {
    key,
    required,
    apart: apartFor(outer.apart, key),
    ...narrow(outer.shape.of(...declared), clauses),
  };
  const field = maker.field(slot);
  if (!field) return undefined;

  const [tag, ...more] = slot.shape.options() ?? [];
  const text = tag && !more.length && literal(tag.value);
  if (text && outer.isCase && !outer.taken?.includes(key)) {
    // Choosing the case has said it already. It shows only if a document has it wrong.
    const wrong = `${reference('$group', [key])} != ${text}`;
    if (required === true)
      return { ...field, default: tag.value, visible: wrong, keepValue: 'hidden' };
  }
  const conditions = [...clauses.map(({ when }) => when), ...member.requiredWhen];
  const visible: Formula =
    member.always.length > 0 || either(conditions.map((when) => own(when).yes));
  return typeof visible === 'string' ? { ...field, visible } : field;
}

/** An object takes the clauses' properties as conditional fields. Anything else takes their union. */
function narrow(shape: Shape, clauses: readonly Clause[]): Pick<Slot, 'shape' | 'clauses'> {
  if (!clauses.length) return { shape };
  const shapes = clauses.map(({ schema }) => shape.and(schema));
  const objects =
    shapes.every((it) => it.types().join() === 'object') &&
    (shape.schemas.length || clauses.length > 1);
  if (objects) {
    const inward =
      (when: Condition): Condition =>
      (from) =>
        from === '$group' ? when('$parent') : UNKNOWN;
    return {
      shape: shape.and(OBJECT),
      clauses: clauses.map(({ when, schema }) => ({ when: inward(when), schema })),
    };
  }
  const told = shape.types().length || shape.options() || shape.alternatives().length;
  return { shape: told ? shape : shape.and(union(clauses.map(({ schema }) => schema))) };
}

/** The schemas of a key that is required without being declared. */
function undeclared(shape: Shape, key: string): Schema[] {
  const matching = shape.parts
    .flatMap((part) => named(part, 'patternProperties'))
    .filter(([it]) => new RegExp(it, 'u').test(key));
  return matching.length ? matching.map(([, it]) => it) : shape.all<Schema>('additionalProperties');
}

function noteStrayHints({ apart, taken, isCase }: Slot, members: Members, maker: Maker): void {
  if (!apart || taken || isCase || members.choice) return;
  for (const key of Object.keys(apart.json)) {
    if (members.byKey.has(key) || /^(ui:|x-formwright$|additionalProperties$)/.test(key)) continue;
    maker.note(
      [...apart.path, key],
      `There is no property "${key}" for these hints.`,
      'Nest hints by property name.',
    );
  }
}
