import type { Expression } from '../expression/expression';
import type { Text } from '../expression/template';
import { isList, put, type JsonObject, type Path } from '../json/json';
import { ControlModel } from '../models/control-model';
import type { FieldModel } from '../models/field-model';
import type { FieldSettings } from '../models/settings';
import type { RootModel } from '../models/form-model';
import { GroupModel } from '../models/group-model';
import type { Rule } from '../models/rules';
import { VariantModel } from '../models/variant-model';
import { controlSchema } from './control-schema';
import { groupSchema } from './group-schema';
import { orEmpty, refusesEmpty, ruleSchema, together } from './rule-schema';
import type { SchemaOptions } from './to-json-schema';

/** What a field asks of its value. */
export interface Demand {
  readonly schema: JsonObject;
  /** Whether the field is invalid when it is empty or left out. */
  readonly needed: boolean;
}

/** The demand of a field, and those of its rules that hold under a condition. */
export interface Demands extends Demand {
  readonly conditional: readonly (Demand & { readonly when: Expression; readonly rule: Rule })[];
}

export function settingsOf(model: FieldModel, outer: FieldSettings): FieldSettings {
  const given = Object.entries(model.settings).filter(([, value]) => value !== undefined);
  return { ...outer, ...Object.fromEntries(given) };
}

/** Writes the schemas of one form's fields, and collects what they cannot say. */
export class SchemaWriter {
  readonly definitions: Record<string, JsonObject> = {};
  readonly notes = new Map<string, { path: Path; message: string }>();
  readonly result: boolean;
  readonly mode: string | undefined;
  private readonly recursive = new Map<object, Demand>();
  private resources = 0;

  constructor({ of, mode }: SchemaOptions) {
    this.result = of === 'result';
    this.mode = mode;
  }

  omit({ path }: { readonly path: Path }, what: string): void {
    const note = { path, message: `The schema does not say ${what}. Check that in your own code.` };
    this.notes.set(JSON.stringify(note), note);
  }

  form(root: RootModel, defaults: FieldSettings): JsonObject {
    const settings = settingsOf(root, defaults);
    const only = root.rootKey === undefined ? undefined : root.members.get(root.rootKey)!.model;
    const content = only ? this.row(only, settings) : this.content(root, settings).schema;
    const rules = this.rules(root, settings, content);
    const texts = describe(root.title, root.description);
    for (const { when } of rules.conditional)
      this.omit(when, 'a rule that holds under a condition');
    // The only schema of a form can keep its references as they are.
    const [sole, ...others] = [content, ...rules.schemas].filter((it) => Object.keys(it).length);
    if (!others.length) return { ...sole, ...texts };
    return { ...texts, ...together(content, ...rules.schemas.map((it) => this.embed(it))) };
  }

  /** The schema of a field that has no group to judge its conditions. */
  row(model: FieldModel, settings: FieldSettings): JsonObject {
    const { schema, conditional } = this.field(model, settings);
    for (const { when, rule } of conditional) this.omit(when, `when "${rule.type}" applies`);
    const { visible, disabled } = model.inMode(this.mode);
    if (visible === true && disabled === false) return schema;
    this.omit(model, 'the rules of a field that may be hidden or disabled');
    return {};
  }

  field(base: FieldModel, outer: FieldSettings): Demands {
    const model = base.inMode(this.mode);
    const settings = settingsOf(model, outer);
    const content = model.recursive ? this.defined(model, settings) : this.content(model, settings);
    const rules = this.rules(model, settings, content.schema);
    const optional = model.deferred || (model instanceof GroupModel && model.optional);
    const needed = optional
      ? model.rules.some((it) => it.type === 'required' && it.when === true)
      : rules.needed || content.needed;
    const whole = together(content.schema, ...rules.schemas.map((it) => this.embed(it)));
    const empties = needed ? [] : this.empties(model, settings, content.schema);
    if (model.computed) this.omit(model.computed, 'how this field is computed');
    const about = settings.typeChecks && {
      ...describe(model.label, model.hint),
      ...((model.computed || model.readonly === true) && { readOnly: true }),
    };
    const conditional = rules.conditional.map((it) => ({
      ...it,
      schema: it.needed
        ? together(typeOf(content.schema), it.schema)
        : orEmpty(together(typeOf(content.schema), it.schema), empties),
    }));
    return {
      schema: { ...about, ...orEmpty(whole, empties) },
      needed: needed && !model.computed,
      conditional,
    };
  }

  private rules(
    model: FieldModel,
    settings: FieldSettings,
    of: JsonObject,
  ): Pick<Demands, 'needed' | 'conditional'> & { schemas: JsonObject[] } {
    const nothing =
      model instanceof ControlModel && settings.empty === 'null' ? model.emptyValue() : null;
    const found = {
      schemas: [] as JsonObject[],
      needed: false,
      conditional: [] as Demands['conditional'][number][],
    };
    for (const rule of model.rules) {
      const { when = true, type } = rule;
      if (rule.unchecked || when === false || (rule.implied && !settings.typeChecks)) continue;
      const schema = ruleSchema(rule, model, of);
      const needed =
        refusesEmpty(rule, nothing) && !(type === 'required' && model.kind === 'group');
      if (!schema)
        this.omit(
          rule.test ?? model,
          rule.test ? `that ${rule.test.source}` : `the rule "${type}"`,
        );
      else if (when !== true) found.conditional.push({ when, rule, schema, needed });
      else found.schemas.push(schema);
      found.needed ||= Boolean(schema) && when === true && needed;
    }
    return found;
  }

  /** The empty values that a field can have in the value. */
  private empties(
    model: FieldModel,
    { empty, typeChecks }: FieldSettings,
    { type }: JsonObject,
  ): unknown[] {
    const control = model instanceof ControlModel ? model : undefined;
    const list = model.kind === 'array' || isList(control?.emptyValue());
    if (empty === 'keep' || empty === 'exact' || !typeChecks)
      return this.result && empty === 'exact' ? [] : [null, '', ...(list ? [[]] : [])];
    if (!this.result) return [null, ...(list ? [[]] : type === 'string' ? [''] : [])];
    // Only a row is null when it is left out.
    const leftOut =
      empty === 'omit' || model.deferred || (model instanceof GroupModel && model.optional);
    if (leftOut) return model.key === undefined ? [null] : [];
    return list ? [[]] : control?.emptyValue() === null ? [null] : [];
  }

  private content(model: FieldModel, settings: FieldSettings): Demand {
    const typed = (type: string, keyword: string, inner: JsonObject): Demand => ({
      schema: {
        ...(settings.typeChecks && { type }),
        ...(Object.keys(inner).length && { [keyword]: inner }),
      },
      needed: false,
    });
    if (model instanceof GroupModel) return groupSchema(model, settings, this);
    if (model instanceof VariantModel) return this.variant(model, settings);
    if (model.kind === 'array')
      return typed('array', 'items', this.row(model.children[0], settings));
    if (model.kind === 'map')
      return typed('object', 'additionalProperties', this.row(model.children[0], settings));
    const schema = settings.typeChecks
      ? controlSchema(model as ControlModel, (what) => this.omit(model, what))
      : {};
    return { schema, needed: false };
  }

  private variant({ children, tagName, tags }: VariantModel, settings: FieldSettings): Demand {
    const cases = children.map((model, index) => {
      if (tagName === undefined) return this.row(model, settings);
      const { schema } = this.field(model, settings);
      const [object] = (schema['anyOf'] as JsonObject[] | undefined) ?? [schema];
      const required = [
        ...new Set([tagName, ...((object['required'] as string[] | undefined) ?? [])]),
      ];
      const properties = {
        ...(object['properties'] as JsonObject),
        [tagName]: { const: tags[index] },
      };
      return { ...object, type: 'object', properties, required };
    });
    const open = cases.some((it) => !Object.keys(it).length);
    return {
      schema: open ? {} : { anyOf: cases },
      needed: this.field(children[0], settings).needed,
    };
  }

  /** A field that contains itself is written once, under `$defs`. */
  private defined(model: FieldModel, settings: FieldSettings): Demand {
    const known = this.recursive.get(model.children);
    if (known) return known;
    const wanted = String(model.json['ref']).replace(/[^\w-]+/g, '_');
    let name = wanted;
    for (let count = 2; Object.hasOwn(this.definitions, name); count++) name = `${wanted}-${count}`;
    const schema = settings.typeChecks ? { $ref: `#/$defs/${name}` } : {};
    this.recursive.set(model.children, { schema, needed: false });
    put(this.definitions, name, {});
    const content = this.content(model, settings);
    if (settings.typeChecks) put(this.definitions, name, content.schema);
    else delete this.definitions[name];
    const demand = {
      schema: settings.typeChecks ? schema : content.schema,
      needed: content.needed,
    };
    this.recursive.set(model.children, demand);
    return demand;
  }

  /** A validator's own `$defs` need an address of their own inside a larger schema. */
  private embed(schema: JsonObject): JsonObject {
    if (!('$defs' in schema) && !('properties' in schema)) return schema;
    return {
      allOf: [
        { ...('$defs' in schema && { $id: `urn:formwright:rule:${++this.resources}` }), ...schema },
      ],
    };
  }
}

function typeOf({ type, enum: options }: JsonObject): JsonObject {
  return type ? { type } : options ? { enum: options } : {};
}

/** Texts with expressions, or in several languages, mean nothing outside the form. */
function describe(title: Text | undefined, description: Text | undefined): JsonObject {
  const texts = Object.entries({ title: title?.source, description: description?.source });
  return Object.fromEntries(texts.filter(([, text]) => text && !text.includes('{{')));
}
