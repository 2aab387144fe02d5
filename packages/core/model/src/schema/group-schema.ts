import type { Expression } from '../expression/expression';
import { put, type JsonObject } from '../json/json';
import type { FieldModel } from '../models/field-model';
import type { FieldSettings } from '../models/settings';
import { GroupModel, type Member } from '../models/group-model';
import { conditionSchema, negated } from './condition-schema';
import { together } from './rule-schema';
import { settingsOf, type Demand, type SchemaWriter } from './schema-writer';

/** The conditions under which a field is checked: none if always, and `null` for one that cannot be said. */
type Gates = (JsonObject | null)[];

const filled = (schema: JsonObject): boolean => Object.keys(schema).length > 0;

/** The schema of a group. Conditions on its own controls become `if` and `then`. */
export function groupSchema(
  group: GroupModel,
  settings: FieldSettings,
  writer: SchemaWriter,
): Demand {
  const properties: Record<string, JsonObject> = {};
  const required: string[] = [];
  const clauses: JsonObject[] = [];
  let needed = false;

  const translate = (when: Expression): JsonObject | null =>
    (!group.tuple && conditionSchema(when, group)) || null;
  function demand(key: string, gates: Gates, { schema, needed: must }: Demand): void {
    const then = {
      ...(must && { required: [key] }),
      ...(filled(schema) && { properties: { [key]: schema } }),
    };
    if (filled(then) && !gates.includes(null))
      clauses.push({ if: gates.length > 1 ? { allOf: gates } : gates[0], then });
  }

  for (const [key, member] of group.members) {
    const model = member.model.inMode(writer.mode);
    const outer = member.wrappers.reduce(
      (it, layout) => settingsOf(layout.inMode(writer.mode), it),
      settings,
    );
    const { keepValue, empty } = settingsOf(model, outer);
    const gates = gatesOf(member, writer.mode, translate);
    if (!gates) {
      if (keepValue) put(properties, key, {});
      continue;
    }
    const field = writer.field(member.model, outer);
    // A field that is kept while hidden can then hold anything.
    const unchecked = gates.length > 0 && keepValue !== false;
    if (settings.typeChecks || filled(field.schema))
      put(properties, key, unchecked ? {} : field.schema);
    if (gates.length)
      demand(key, gates, { schema: unchecked ? field.schema : {}, needed: field.needed });
    const bound = field.needed || field.conditional.length || (unchecked && filled(field.schema));
    if (bound && gates.includes(null))
      writer.omit(model, 'when this field is shown, and so when its rules apply');

    for (const rule of field.conditional) {
      const when = rule.when.inside && model.kind === 'group' ? null : translate(rule.when);
      if (when) demand(key, [...gates, when], rule);
      else writer.omit(rule.when, `when "${rule.rule.type}" applies`);
    }
    const certain =
      empty === 'null' && !model.deferred && !(model instanceof GroupModel && model.optional);
    if (
      gates.length
        ? writer.result && certain && keepValue === true
        : field.needed || (writer.result && certain)
    )
      required.push(key);
    needed ||= field.needed && !gates.length;
  }

  const rest = group.rests().at(0);
  const others = rest && restOf(rest, settings, writer);
  const closed = writer.result && !rest && settings.unknownKeys === 'drop';
  const type = settings.typeChecks ? { type: group.tuple ? 'array' : 'object' } : {};
  if (group.tuple) {
    const keys = [...group.members.keys()];
    const prefixItems = keys.map((key) =>
      Object.hasOwn(properties, key) && required.includes(key)
        ? properties[key]
        : orNull(properties[key]),
    );
    const minItems = keys.indexOf(required.at(-1)!) + 1;
    const items = others?.['items'] ?? (closed ? false : undefined);
    const schema = {
      ...type,
      ...(prefixItems.some(filled) && { prefixItems }),
      ...(minItems > 0 && { minItems }),
    };
    return { schema: items === undefined ? schema : { ...schema, prefixItems, items }, needed };
  }
  const schema = {
    ...type,
    ...(filled(properties) && { properties }),
    ...(required.length > 0 && { required }),
    ...(clauses.length > 0 && { allOf: clauses }),
    ...(closed && { additionalProperties: false }),
  };
  return { schema: others ? together(schema, others) : schema, needed };
}

function orNull(schema: JsonObject | undefined): JsonObject {
  return schema && filled(schema) ? { anyOf: [schema, { type: 'null' }] } : {};
}

/** The rest's own rules count its own entries, which no keyword does. */
function restOf(rest: FieldModel, settings: FieldSettings, writer: SchemaWriter): JsonObject {
  if (rest.rules.some((it) => !it.unchecked))
    writer.omit(rest, 'the rules about the rest of a group');
  const inner = settingsOf(rest, settings);
  const each = rest.children.map((it) =>
    writer.row(it, rest.kind === 'variant' ? { ...inner, unknownKeys: 'keep' } : inner),
  );
  if (!each.every(filled)) return {};
  return rest.kind === 'variant'
    ? { anyOf: each }
    : { [rest.kind === 'map' ? 'additionalProperties' : 'items']: each[0] };
}

/** Gives nothing for a field that is never checked. */
function gatesOf(
  { model, wrappers }: Member,
  mode: string | undefined,
  translate: (when: Expression) => JsonObject | null,
): Gates | undefined {
  const gates: Gates = [];
  for (const base of [...wrappers, model]) {
    const { visible, disabled } = base.inMode(mode);
    if (visible === false || disabled === true) return undefined;
    for (const rule of [visible, disabled]) {
      if (typeof rule === 'boolean') continue;
      // Fields that hide each other read input that the value does not hold.
      const schema = base.ruleCycle === undefined ? translate(rule) : null;
      gates.push(schema && rule === disabled ? negated(schema) : schema);
    }
  }
  return gates;
}
