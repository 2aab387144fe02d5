import { entriesOf, isObject, listOf } from '../document/json';
import { nameOf } from '../document/keys';
import { hasPanels } from '../document/places';
import { verbatim } from '../document/texts';
import { holdsData } from '../document/traits';
import type { FieldNode, Tree } from '../document/tree';
import type { Translate } from '../state/words';
import type { TypeEntry } from '../types/built-in-types';
import type { Catalog } from '../types/catalog';
import { choice, editor, field, nested, when, type PanelField } from './fields';
import { actionNames, advancedOf, formSections } from './settings';

/** The fields of each tab. */
export type Sections = Readonly<Record<string, readonly PanelField[]>>;

const WIDTHS: Readonly<Record<number, string>> = {
  12: 'Full',
  9: 'Three quarters',
  8: 'Two thirds',
  6: 'Half',
  4: 'A third',
  3: 'A quarter',
};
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
function messagesOf(node: FieldNode, limits: readonly PanelField[], t: Translate): PanelField[] {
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
    return nested(pointer, verbatim(t('Message for "{0}"', t(label))), { visible });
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
      return { ...json, options: actionNames(catalog) };
    }
    if (reading && reading !== 'text') return { ...json, type: 'json', widget: `fwd-${reading}` };
    return json.key === undefined && json['fields']
      ? { ...json, fields: listOf(json['fields']).filter(isObject).map(adapt) }
      : json;
  };
  return (properties ?? []).map((json) => adapt({ ...json }));
}

/** The property panel of a node: what its type describes, among what all types have. */
export function sectionsOf(tree: Tree, node: FieldNode, catalog: Catalog): Sections {
  if (node.role === 'form') return formSections();
  const { type, kind } = node;
  const { t } = catalog;
  const entry = catalog.entry(type);
  const own = describedBy(entry, node, catalog);
  const [data, control] = [holdsData(kind), kind === 'control'];
  const answered = data && kind !== 'group';
  const limits = limitsOf(node, entry);
  const types = relatives(node, catalog).map((it) => [it.type, it.label] as const);
  const widths = Array.from(
    { length: 12 },
    (_, at) => [12 - at, WIDTHS[12 - at] ?? t('{0} of 12', 12 - at)] as const,
  );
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
          help: verbatim(
            t('To show another answer in a text, write its key like {0}.', '{{ firstName }}'),
          ),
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
      ...when(answered, editor('condition', requiredOf(node), 'Require an answer')),
      editor('condition', 'disabled', 'Disable'),
      ...when(kind !== 'static', editor('condition', 'readonly', 'Make read-only')),
      ...when(
        control,
        editor('expression', 'computed', 'Calculate the answer', {
          hint: 'A formula, such as price * quantity',
        }),
      ),
      editor('modes', 'modes', 'Modes'),
    ),
    Checks: common(
      ...when(
        data,
        ...limits,
        ...messagesOf(node, limits, t),
        editor('validators', 'validators', 'Checks'),
      ),
    ),
    More: [
      ...common(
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
      ),
      {
        type: 'section',
        widget: 'collapsible',
        label: 'Advanced',
        collapsed: true,
        fields: common(...advancedOf(node, catalog)),
      },
    ],
  };
}

/** "No" is an answer, so what users mean by a required checkbox is `requiredTrue`. */
export function requiredOf({ merged }: Pick<FieldNode, 'merged'>): string {
  return /^(checkbox|switch)$/.test(String(merged['type'])) ? 'requiredTrue' : 'required';
}
