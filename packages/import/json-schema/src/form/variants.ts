import { isObject, plainText, type Json } from '../../../dialect';
import { TYPES } from '../schema/keywords';
import { writeOption } from './controls';
import { humanise } from './texts';
import type { Shape } from './shape';
import type { Maker, Slot } from './slot';

export interface Case {
  readonly shape: Shape;
  readonly field: Json;
  /** Whether only the case has its title, rather than the whole variant. */
  readonly title?: unknown;
}

/** Lists of alternatives that apply together multiply. Past this many cases the rest only judge. */
const MOST_CASES = 100;
const OF_TYPE = new Map(TYPES.map((type) => [type, { type }]));
const KINDS = new Map(
  Object.entries({
    string: 'Text',
    number: 'Number',
    integer: 'Whole number',
    boolean: 'Yes or no',
    array: 'List',
    object: 'Details',
  }),
);

/** The shapes that a value may have, each of one type and with one branch of each alternative. */
export function casesOf(shape: Shape): Shape[] {
  const cases: Shape[] = [];
  const visit = (one: Shape): void => {
    if (one.impossible() || one.onlyNull()) return;
    const types = one.types();
    const [alternative] = one.alternatives();
    // An object with properties of its own keeps them in one group, whatever branch is taken.
    const isGroup = types.join() === 'object' && one.properties().size > 0;
    if (one.options() || cases.length >= MOST_CASES) cases.push(one);
    else if (alternative && !isGroup)
      alternative.branches.forEach((it) => visit(one.and(it, alternative.branches)));
    else if (types.length > 1) types.forEach((type) => visit(one.and(OF_TYPE.get(type)!)));
    else cases.push(one);
  };
  visit(shape);
  return cases;
}

/** One field if the cases differ only in rules or options, and otherwise a variant. */
export function variantField(slot: Slot, shapes: readonly Shape[], maker: Maker): Json {
  const built = shapes.flatMap((shape): Case[] => {
    const field = maker.field({ ...slot, shape, key: undefined, required: true, isCase: true });
    const title = shape.parts.find((part) => 'title' in part && !slot.shape.parts.includes(part))?.[
      'title'
    ];
    return field ? [{ shape, field, title }] : [];
  });
  const cases = merged(built);
  if (cases.length === 1)
    return { ...cases[0].field, label: undefined, default: undefined, unchecked: undefined };
  const nothing =
    slot.required !== true
      ? [{ type: 'hidden', label: 'None' }]
      : slot.shape.admits(null)
        ? [{ type: 'hidden', label: 'None', default: null }]
        : [];
  return { type: 'variant', cases: [...nothing, ...nameCases(cases)] };
}

function merged(cases: readonly Case[]): Case[] {
  const kept: Case[] = [];
  for (const next of cases) {
    const { shape, field, title } = next;
    const chooses = field['type'] === 'select';
    const [only, ...more] = shape.options() ?? [];
    const options =
      only && !more.length && title ? [writeOption({ ...only, label: title })] : field['options'];
    const alike = kept.find(
      (it) => it.field['type'] === field['type'] && field['type'] !== 'ref' && (chooses || !title),
    );
    if (!alike) kept.push(chooses ? { shape, field: { type: 'select', options } } : next);
    else if (!chooses) delete alike.field['unchecked'];
    else
      alike.field['options'] = distinct([
        ...(alike.field['options'] as unknown[]),
        ...(options as unknown[]),
      ]);
  }
  const [text, select] = ['text', 'select'].map((type) =>
    kept.find((it) => it.field['type'] === type),
  );
  const options = select?.field['options'] as unknown[] | undefined;
  if (!text || !options?.every((it) => typeof valueOf(it) === 'string')) return kept;
  Object.assign(text.field, { type: 'autocomplete', options });
  return kept.filter((it) => it !== select);
}

const valueOf = (option: unknown): unknown => (isObject(option) ? option['value'] : option);

function distinct(options: readonly unknown[]): unknown[] {
  return [...new Map(options.map((it) => [JSON.stringify(valueOf(it)), it])).values()];
}

/** Gives each case a label that tells it from the others. */
export function nameCases(cases: readonly Case[]): Json[] {
  const names = cases.map(nameOf);
  return cases.map(({ field }, index) => {
    const before = names.slice(0, index + 1).filter((it) => it === names[index]).length;
    const shared = names.indexOf(names[index]) !== names.lastIndexOf(names[index]);
    return { ...field, label: plainText(shared ? `${names[index]} ${before}` : names[index]) };
  });
}

function nameOf({ shape, field, title }: Case): string {
  if (typeof title === 'string') return title;
  if (field['type'] === 'select') return 'Choice';
  const [type] = shape.types();
  if (type !== 'object') return KINDS.get(type) ?? 'Other';
  const tags = [...shape.properties().values()].map((schemas) => shape.of(...schemas).options());
  const tag = tags.find((options) => options?.length === 1 && typeof options[0].value === 'string');
  const name =
    tag?.[0].value ??
    shape.of(shape.schemas[0]).name ??
    shape.required()[0] ??
    [...shape.properties().keys()][0];
  return typeof name === 'string' ? humanise(name) : KINDS.get(type)!;
}
