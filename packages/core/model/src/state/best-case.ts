import { isEmpty, isList, isRecord, own, sameValue, type JsonObject } from '../json/json';
import { ChoiceModel } from '../models/choice-model';
import { ControlModel } from '../models/control-model';
import type { FieldModel } from '../models/field-model';
import { GroupModel } from '../models/group-model';
import { VariantModel } from '../models/variant-model';
import { BUILT_IN_RULES } from '../validation/built-in-rules';
import type { PatternMatcher } from '../validation/pattern';

// Each kind of misfit outweighs any likely number of the next.
const WRONG_KIND = 1e12;
const WRONG_TAG = 1e10;
const UNKNOWN_KEY = 1e8;
const WRONG_TYPE = 1e4;
const BROKEN_RULE = 100;
const UNUSED_FIELD = 1;

/** The variants inside a value ask again about its parts, which would otherwise be quadratic. */
const costs = new WeakMap<object, Map<FieldModel, number>>();

/** The case that a value fits best, judged by its shape and by rules that need no expression. */
export function bestCase(variant: VariantModel, value: unknown, patterns: PatternMatcher): number {
  const tagged = taggedCase(variant, value);
  if (tagged !== undefined) return tagged;
  // A hidden case stands for its default alone, or for no value.
  const each = variant.children.map((model) =>
    model.type === 'hidden' && !sameValue(model.default, value)
      ? Infinity
      : misfit(model, value, patterns),
  );
  return each.reduce((best, cost, index) => (cost < each[best] ? index : best), 0);
}

/** The case that the discriminator names: -1 if it names none, nothing if it is not there. */
export function taggedCase({ tagName, tags }: VariantModel, value: unknown): number | undefined {
  const tag = tagName !== undefined && isRecord(value) ? own(value, tagName) : undefined;
  return isEmpty(tag) ? undefined : tags.indexOf(tag);
}

function misfit(model: FieldModel, value: unknown, patterns: PatternMatcher): number {
  if (value === null || value === undefined) return 0;
  if (typeof value !== 'object') return measure(model, value, patterns);
  const known = costs.get(value) ?? new Map<FieldModel, number>();
  costs.set(value, known);
  if (!known.has(model)) known.set(model, measure(model, value, patterns));
  return known.get(model)!;
}

function measure(model: FieldModel, value: unknown, patterns: PatternMatcher): number {
  const inner = (child: FieldModel, part: unknown): number => {
    const cost = misfit(child, part, patterns);
    return cost >= WRONG_KIND ? WRONG_TYPE : cost;
  };
  if (model instanceof VariantModel) {
    const chosen = model.children[bestCase(model, value, patterns)];
    if (!chosen) return WRONG_TYPE;
    // The discriminator is the variant's key, so the case is not to be blamed for it.
    return model.tagName === undefined ? misfit(chosen, value, patterns) : 0;
  }
  if (model instanceof GroupModel) {
    if (!model.tuple) return isRecord(value) ? measureGroup(model, value, inner) : WRONG_KIND;
    if (!isList(value)) return WRONG_KIND;
    const keys = [...model.members.keys()];
    const places = value.slice(0, keys.length).map((item, index) => [keys[index], item]);
    const over = model.rests().length ? 0 : value.length - places.length;
    return (
      measureGroup(model, Object.fromEntries(places) as JsonObject, inner) + over * UNKNOWN_KEY
    );
  }
  if (model instanceof ControlModel) {
    if (!model.accepts(value)) return WRONG_KIND;
    if (model instanceof ChoiceModel && !model.offers(value)) return WRONG_TYPE;
    return brokenRules(model, value, patterns);
  }
  if (!(model.kind === 'array' ? isList(value) : isRecord(value))) return WRONG_KIND;
  const rows = Object.values(value as JsonObject).map((row) => inner(model.children[0], row));
  return rows.reduce((worst, cost) => Math.max(worst, cost), brokenRules(model, value, patterns));
}

function measureGroup(
  group: GroupModel,
  value: JsonObject,
  inner: (model: FieldModel, value: unknown) => number,
): number {
  const { members } = group;
  const others = Object.entries(value).filter(([key]) => !members.has(key));
  const [rest] = others.length ? group.rests() : [];
  let cost = rest ? inner(rest, Object.fromEntries(others)) : others.length * UNKNOWN_KEY;
  for (const [key, { model }] of members) {
    const part = own(value, key);
    const demanded = model.rules.some(({ type, when }) => type === 'required' && when === true);
    if (part === undefined) cost += UNUSED_FIELD;
    if (!isEmpty(part)) cost += inner(model, part);
    else if (demanded && model.visible === true) cost += BROKEN_RULE;
    const only = model instanceof ChoiceModel && model.options.length === 1 && !model.multiple;
    if (only && !isEmpty(part) && !model.offers(part)) cost += WRONG_TAG;
    // A hidden field with a default is how a case is marked when there is no discriminator.
    if (model.type === 'hidden' && typeof model.default === 'string' && part !== model.default) {
      cost += WRONG_TYPE;
    }
  }
  return cost;
}

function brokenRules(model: FieldModel, value: unknown, patterns: PatternMatcher): number {
  if (isEmpty(value)) return 0;
  const tools = { patterns, positions: (of: unknown) => model.positions(of) };
  const broken = model.rules.filter(({ type, when, custom, value: limit }) => {
    const rule = custom || when !== undefined ? undefined : own(BUILT_IN_RULES, type);
    return rule && !rule.passes(value, limit, tools);
  });
  return broken.length * BROKEN_RULE;
}
