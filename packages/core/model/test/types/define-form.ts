// These are checked by compiling them; nothing here runs.
import {
  createForm,
  defineForm,
  formBuilder,
  parseForm,
  validateSubmission,
  type ControlDefinition,
  type FormValue,
} from '@formwright/core/model';

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function expectType<Expected>(): <Actual>(
  value: Actual,
  ...wrong: Equal<Actual, Expected> extends true ? [] : [never]
) => void;
declare function valueOf<D>(definition: D): FormValue<D>;

declare module '@formwright/core/model' {
  interface FieldTypes {
    stars: ControlDefinition & { readonly count: number; readonly default?: 1 | 2 | 3 };
  }
}

const order = defineForm({
  fields: [
    { type: 'text', key: 'name', required: true },
    { type: 'checkbox', key: 'gift' },
    { type: 'note', text: 'No value' },
    { type: 'select', key: 'team', options: [{ value: 0, label: 'Ops' }, 'none'] },
    { type: 'chips', key: 'sizes', options: ['s', 'm'] },
    {
      type: 'tabs',
      fields: [{ type: 'section', visible: 'gift', fields: [{ type: 'date', key: 'due' }] }],
    },
    {
      type: 'array',
      key: 'lines',
      item: { type: 'group', fields: [{ type: 'integer', key: 'qty' }] },
    },
    { type: 'map', key: 'labels', item: { type: 'text' } },
    {
      type: 'group',
      key: 'extra',
      optional: true,
      empty: 'omit',
      fields: [{ type: 'tags', key: 'tags' }],
    },
    { type: 'file', key: 'scans', multiple: true },
    { type: 'stars', key: 'score', count: 3 },
    { type: 'json', key: 'any' },
  ],
});
interface Order {
  name: string | null;
  gift: boolean;
  team: 0 | 'none' | null;
  sizes: ('s' | 'm')[];
  due?: string | null;
  lines: { qty: number | null }[];
  labels: Record<string, string | null>;
  extra?: { tags?: string[] };
  scans: File[];
  score: 1 | 2 | 3 | null;
  any: unknown;
}
expectType<Order>()(valueOf(order));

const form = createForm(parseForm(order), { value: { lines: [{}] } });
expectType<Order>()(form.value());
form.patchValue({ team: 0 });
form.field(['lines']).insert(0, { qty: 1 });
// @ts-expect-error -- not one of the options
form.patchValue({ team: 1 });
// @ts-expect-error -- not a field
createForm(parseForm(order), { value: { nmae: 'x' } });

const result = await validateSubmission(parseForm(order), {});
if (result.valid) expectType<Order>()(result.value);
else expectType<unknown>()(result.value);

const pay = defineForm({
  root: 'pay',
  fields: [
    {
      type: 'variant',
      key: 'pay',
      discriminator: 'kind',
      cases: {
        card: { type: 'group', fields: [{ type: 'text', key: 'number' }] },
        cash: { type: 'group', fields: [] },
      },
    },
  ],
});
expectType<{ kind: 'card'; number: string | null } | { kind: 'cash' }>()(valueOf(pay));

const tree = defineForm({
  definitions: {
    node: {
      type: 'group',
      fields: [
        { type: 'number', key: 'size' },
        { type: 'array', key: 'kids', item: { type: 'ref', ref: 'node' } },
      ],
    },
  },
  fields: [{ type: 'ref', ref: 'node', key: 'top' }],
});
expectType<number | null>()(valueOf(tree).top.kids[0].kids[0].size);

expectType<{ a: boolean }>()(valueOf(defineForm([{ type: 'switch', key: 'a' }])));
expectType<unknown>()(createForm(parseForm('[]')).value());
expectType<unknown>()(createForm(parseForm(JSON.parse('[]'))).value());
expectType<unknown>()(valueOf(formBuilder().field('text', 'a').build()));

// @ts-expect-error -- no such type
defineForm([{ type: 'txet', key: 'a' }]);
// @ts-expect-error -- a property of the wrong kind
defineForm([{ type: 'text', key: 'a', minLength: 'two' }]);
// @ts-expect-error -- a misspelt property
defineForm([{ type: 'text', key: 'a', lable: 'A' }]);
defineForm({
  fields: [
    {
      type: 'array',
      key: 'a',
      // @ts-expect-error -- a misspelt property further in
      item: { type: 'group', fields: [{ type: 'text', key: 'b', rows: 2 }] },
    },
  ],
});
// @ts-expect-error -- a group needs its fields
defineForm([{ type: 'group', key: 'g' }]);
// @ts-expect-error -- a plugin's own property is missing
defineForm([{ type: 'stars', key: 's' }]);
// @ts-expect-error -- a property of another type
formBuilder().field('text', 'a', { options: [] });
