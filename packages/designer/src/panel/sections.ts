import type { JsonObject } from '@formwright/core/model';
import { entriesOf, isObject, listOf } from '../document/json';
import { nameOf } from '../document/keys';
import { hasPanels } from '../document/places';
import { verbatim } from '../document/texts';
import { holdsData } from '../document/traits';
import type { FieldNode, Tree } from '../document/tree';
import type { TypeEntry } from '../types/built-in-types';
import type { Catalog } from '../types/catalog';
import { selectOf } from './select-of';

/** A field of the property panel. It edits the property at its `pointer`, or else at its `key`. */
export interface PanelField extends JsonObject {
  readonly key?: string;
  readonly label?: unknown;
}

/** The fields of each tab. */
export type Sections = Readonly<Record<string, readonly PanelField[]>>;

const field = (type: string, key: string, label: string, more?: JsonObject): PanelField => ({
  type,
  key,
  label,
  ...more,
});
const editor = (widget: string, key: string, label: string, more?: JsonObject): PanelField =>
  field('json', key, label, { widget: `fwd-${widget}`, ...more });
const nested = (pointer: string, label: string, more?: JsonObject): PanelField =>
  field('text', pointer, label, { pointer, ...more });
const choice = (
  key: string,
  label: string,
  labels: Iterable<readonly [unknown, string]>,
): PanelField => ({ ...selectOf(labels), key, label });
const when = (wanted: unknown, ...fields: PanelField[]): PanelField[] => (wanted ? fields : []);

const WIDTHS: Readonly<Record<number, string>> = {
  12: 'Full',
  9: 'Three quarters',
  8: 'Two thirds',
  6: 'Half',
  4: 'A third',
  3: 'A quarter',
};
const LAYOUTS = [
  ['vertical', 'Above the fields'],
  ['horizontal', 'Beside the fields'],
  ['inline', 'All in a row'],
] as const;
const TYPED = /^(text|textarea|email|password|tel|url|number|integer|autocomplete)$/;
const UNTYPED =
  /^(checkbox|switch|radio|segmented|checkbox-group|chips|transfer|slider|rate|file|hidden|template)$/;

/** The properties that bound a type's values. */
export function limitsOf({ type, json }: FieldNode, { limits }: TypeEntry): PanelField[] {
  const half = { span: { xs: 6 } };
  const count = { ...half, min: 0 };
  const moment = type === 'date-range' ? 'date' : type;
  const zoned = type.endsWith('time') ? { offset: json['offset'] === true } : {};
  switch (limits) {
    case 'length':
      return [
        field('integer', 'minLength', 'Min. length', count),
        field('integer', 'maxLength', 'Max. length', count),
        field('text', 'pattern', 'Pattern', { hint: 'A regular expression, such as [0-9]{5}' }),
      ];
    case 'number':
      return [field('number', 'min', 'Minimum', half), field('number', 'max', 'Maximum', half)];
    case 'moment':
      return [field(moment, 'min', 'Earliest', zoned), field(moment, 'max', 'Latest', zoned)];
    case 'count':
      return [
        field('integer', 'minItems', 'Min. items', count),
        field('integer', 'maxItems', 'Max. items', count),
      ];
    default:
      return [];
  }
}

/** A message is offered while the field has its rule. */
function messagesOf(node: FieldNode, limits: readonly PanelField[]): PanelField[] {
  const implied = /^(email|url)$/.test(node.type) ? [node.type] : [];
  const names = new Map([
    ...[...implied, ...entriesOf(node.json['messages']).map(([name]) => name)].map(
      (it) => [it, it] as const,
    ),
    ...['required', 'requiredTrue'].map((name) => [name, 'Required'] as const),
    ...limits.map(({ key, label }) => [key!, String(label)] as const),
  ]);
  return [...names].map(([name, label]) => {
    const pointer = `/messages/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;
    const visible =
      name === label || `$context.json.${name} != null || $context.json.messages.${name} != null`;
    return nested(pointer, `Message for "${verbatim(label)}"`, { visible });
  });
}

/** The types that a field can become without losing fields inside it. */
function relatives(node: FieldNode, catalog: Catalog): TypeEntry[] {
  const blankRow = node.role === 'item' && node.type !== 'ref' && !node.children.length;
  const kinds = blankRow
    ? ['control', 'group']
    : /^(control|layout)$/.test(node.kind)
      ? [node.kind]
      : [];
  const all = catalog
    .offered()
    .filter(({ type }) => kinds.includes(catalog.traits.get(type)?.kind ?? ''));
  return all.some(({ type }) => type === node.type) ? all : [];
}

/** A plugin's conditions and expressions get the designer's editors. */
function describedBy({ properties }: TypeEntry, node: FieldNode, catalog: Catalog): PanelField[] {
  const readings = catalog.traits.get(node.type)?.readings;
  const adapt = (json: PanelField): PanelField => {
    const reading = readings?.get(json.key!);
    if (json.key === 'action' && node.type === 'button') {
      return { ...json, options: ['submit', 'reset', 'cancel', ...catalog.names('actions')] };
    }
    if (reading && reading !== 'text') return { ...json, type: 'json', widget: `fwd-${reading}` };
    return json.key === undefined && json['fields']
      ? { ...json, fields: listOf(json['fields']).filter(isObject).map(adapt) }
      : json;
  };
  return (properties ?? []).map((json) => adapt({ ...json }));
}

function formSections(): Sections {
  return {
    General: [
      field('text', 'title', 'Title'),
      field('textarea', 'description', 'Description', { rows: 2 }),
      nested('/submit/label', 'Text of the submit button'),
      nested('/submit/success/message', 'Message after submitting'),
      { ...choice('layout', 'Labels', LAYOUTS), default: 'vertical' },
    ],
    Checks: [editor('validators', 'validators', 'Checks')],
    More: [
      field('text', 'id', 'Form ID', { typeChecks: false }),
      nested('/submit/url', 'Send answers to this address'),
      nested('/submit/success/redirect', 'Then go to this address'),
      nested('/submit/failure/message', 'Message if sending fails'),
    ],
  };
}

/** The property panel of a node: what its type describes, among what all types have. */
export function sectionsOf(tree: Tree, node: FieldNode, catalog: Catalog): Sections {
  if (node.role === 'form') return formSections();
  const { type, kind } = node;
  const entry = catalog.entry(type);
  const own = describedBy(entry, node, catalog);
  const [data, control] = [holdsData(kind), kind === 'control'];
  const answered = data && kind !== 'group';
  const limits = limitsOf(node, entry);
  const types = relatives(node, catalog).map((it) => [it.type, it.label] as const);
  const widths = Array.from(
    { length: 12 },
    (_, at) => [12 - at, WIDTHS[12 - at] ?? `${12 - at} of 12`] as const,
  );
  const looks = catalog.names('widgets').filter((it) => !catalog.traits.has(it.split(':')[0]));
  const retype = when(types.length, choice('fwdType', 'Type', types));
  const common = (...fields: PanelField[]): PanelField[] =>
    fields.filter(({ key }) => !own.some((it) => it.key === key));

  const name = field('text', 'fwdName', 'Key', {
    hint:
      node.role === 'definition'
        ? 'The name of the shared block'
        : 'The name that the answer is stored under',
    required: true,
    validators: [
      {
        type: 'expression',
        value: '!includes($context.taken, $value)',
        message: 'Another field has this key',
      },
    ],
  });
  return {
    General: [
      ...when(node.role === 'item', ...retype),
      ...common(
        field('text', 'label', 'Label', {
          help: verbatim('To show another answer in a text, write its key like {{ firstName }}.'),
        }),
      ),
      ...when(answered, field('checkbox', 'fwdRequired', 'Required')),
      ...when(
        type === 'ref',
        choice(
          'ref',
          'Shared block',
          [...tree.definitions.keys()].map((it) => [it, it]),
        ),
      ),
      ...common(
        ...when(catalog.traits.get(type)?.hasOptions, editor('options', 'options', 'Options')),
      ),
      ...own,
      ...common(
        ...when(
          control && entry.glyph !== 'plugin' && !UNTYPED.test(type),
          field('text', 'placeholder', 'Placeholder'),
        ),
        ...when(type !== 'divider', field('text', 'hint', 'Hint')),
      ),
      ...when(
        node.role === 'member' && !hasPanels(node.parent),
        choice('fwdWidth', 'Width', widths),
      ),
      ...when(
        nameOf(node) !== undefined || (node.role === 'member' && data && !node.merged['rest']),
        name,
      ),
    ],
    Rules: common(
      editor('condition', 'visible', 'Show'),
      ...when(
        answered,
        editor('condition', isTick(node) ? 'requiredTrue' : 'required', 'Require an answer'),
      ),
      editor('condition', 'disabled', 'Disable'),
      ...when(kind !== 'static', editor('condition', 'readonly', 'Make read-only')),
      ...when(
        control,
        editor('expression', 'computed', 'Calculate the answer', {
          hint: 'A formula, such as price * quantity',
        }),
      ),
    ),
    Checks: common(
      ...when(
        data,
        ...limits,
        ...messagesOf(node, limits),
        editor('validators', 'validators', 'Checks'),
      ),
    ),
    More: common(
      ...when(node.role !== 'item', ...retype),
      ...when(control && type !== 'file', editor('default', 'default', 'Default answer')),
      field('text', 'help', 'Tooltip'),
      ...when(
        TYPED.test(type),
        field('text', 'prefix', 'Prefix', { span: { xs: 6 } }),
        field('text', 'suffix', 'Suffix', { span: { xs: 6 } }),
        field('text', 'autocomplete', 'Autofill', {
          hint: 'What browsers fill in, such as given-name',
        }),
      ),
      ...when(!control && kind !== 'static', {
        ...choice('layout', 'Labels', LAYOUTS),
        unchecked: undefined,
      }),
      field('autocomplete', 'widget', 'Widget', {
        hint: 'Another look that this app has',
        options: looks,
      }),
    ),
  };
}

/** "No" is an answer, so what users mean by a required checkbox is `requiredTrue`. */
export function isTick({ merged }: FieldNode): boolean {
  return merged['type'] === 'checkbox' || merged['type'] === 'switch';
}
