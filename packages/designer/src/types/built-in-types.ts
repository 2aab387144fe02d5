import type { TypeDescription } from '@formwright/core';
import type { FieldDefinition, JsonObject } from '@formwright/core/model';
import type { Glyph } from '../parts/glyph';
import type { Translate } from '../state/words';

/** A type as the palette offers it. */
export interface TypeEntry extends Omit<TypeDescription, 'initial'> {
  readonly initial?: JsonObject | ((t: Translate) => JsonObject);
  readonly type: string;
  readonly label: string;
  readonly glyph: Glyph;
  readonly group: string;
  /** The rules that make sense for its values. */
  readonly limits?: 'length' | 'number' | 'moment' | 'count';
}

type Details = Pick<TypeEntry, 'initial' | 'properties' | 'limits'>;

const numbered = (t: Translate, text: string, ...numbers: number[]): string[] =>
  numbers.map((number) => t(text, number));
const options = (t: Translate): JsonObject => ({ options: numbered(t, 'Option {0}', 1, 2, 3) });
const branches = (t: Translate): JsonObject => ({
  options: [{ value: t('Option {0}', 1), children: numbered(t, 'Option {0}', 2, 3) }],
});
const row = { type: 'group', fields: [] };
const panels =
  (text: string) =>
  (t: Translate): JsonObject => ({
    label: undefined,
    fields: numbered(t, text, 1, 2).map((label) => ({ type: 'section', label, fields: [] })),
  });
const flag = (key: string, label: string): FieldDefinition => ({ type: 'checkbox', key, label });
const text = (key: string, label: string, hint?: string): FieldDefinition => ({
  type: 'text',
  key,
  label,
  hint,
});
const looks = (labels: Record<string, string>): FieldDefinition => ({
  type: 'select',
  key: 'widget',
  label: 'Look',
  default: '-',
  unchecked: { required: true },
  typeChecks: false,
  options: Object.entries(labels).map(([value, label]) => ({ value, label })),
});

const addLabel = text('addLabel', 'Text of the button that adds a row');
const step: FieldDefinition = { type: 'number', key: 'step', label: 'Step' };
const clock = [flag('seconds', 'With seconds'), flag('offset', 'Store the time zone')];

const TEXT: Details = { limits: 'length' };
const NUMBER: Details = { limits: 'number' };
const ONE: Details = { initial: options };
const SEVERAL: Details = { initial: options, limits: 'count' };

const GROUPS: Readonly<Record<string, readonly [string, string, Glyph, Details?][]>> = {
  Common: [
    ['text', 'Short text', 'text', TEXT],
    [
      'textarea',
      'Long text',
      'lines',
      { ...TEXT, properties: [{ type: 'integer', key: 'rows', label: 'Lines', min: 1 }] },
    ],
    ['number', 'Number', 'number', NUMBER],
    ['integer', 'Whole number', 'number', NUMBER],
    ['email', 'Email', 'mail', TEXT],
    ['tel', 'Phone', 'phone', TEXT],
    ['date', 'Date', 'date', { limits: 'moment' }],
    ['checkbox', 'Checkbox', 'tick'],
    ['select', 'Dropdown', 'dropdown', ONE],
    ['radio', 'Single choice', 'radio', ONE],
    ['checkbox-group', 'Multiple choice', 'ticks', SEVERAL],
    [
      'file',
      'File',
      'file',
      {
        properties: [
          flag('multiple', 'Allow several files'),
          text('accept', 'Kinds of file', 'Such as .pdf, image/*'),
          { type: 'integer', key: 'maxSize', label: 'Largest size in bytes', min: 1 },
          {
            ...text('uploadUrl', 'Upload at once to this address'),
            pointer: '/upload/url',
          } as FieldDefinition,
        ],
      },
    ],
  ],
  Layout: [
    [
      'section',
      'Section',
      'box',
      {
        properties: [
          looks({ '-': 'Plain', card: 'Card', collapsible: 'Collapsible' }),
          { ...flag('collapsed', 'Starts closed'), visible: "widget == 'collapsible'" },
        ],
      },
    ],
    [
      'array',
      'Repeating list',
      'rows',
      {
        limits: 'count',
        initial: { item: row },
        properties: [looks({ '-': 'List', table: 'Table' }), addLabel],
      },
    ],
    ['tabs', 'Tabs', 'tabs', { initial: panels('Tab {0}') }],
    ['steps', 'Steps', 'steps', { initial: panels('Step {0}') }],
    ['group', 'Group', 'box', { properties: [flag('optional', 'Can be left blank as a whole')] }],
    [
      'note',
      'Note',
      'lines',
      {
        initial: (t) => ({ label: undefined, text: t('Write your note here.') }),
        properties: [{ type: 'textarea', key: 'text', label: 'Text' }],
      },
    ],
    ['divider', 'Divider', 'divider', { initial: { label: undefined } }],
    [
      'button',
      'Button',
      'button',
      { properties: [{ type: 'autocomplete', key: 'action', label: 'Action' }] },
    ],
  ],
  'More choices': [
    ['switch', 'Switch', 'switch'],
    ['multiselect', 'Multi-select', 'dropdown', SEVERAL],
    ['segmented', 'Button row', 'button', ONE],
    ['chips', 'Chips', 'tag', SEVERAL],
    ['rate', 'Rating', 'star', NUMBER],
    ['slider', 'Slider', 'slider', { ...NUMBER, properties: [step] }],
    ['tree-select', 'Tree', 'tree', { initial: branches }],
    ['cascader', 'Cascade', 'tree', { initial: branches }],
    ['transfer', 'Two lists', 'columns', SEVERAL],
    ['tags', 'Tags', 'tag', { limits: 'count' }],
  ],
  'More inputs': [
    ['time', 'Time', 'clock', { limits: 'moment', properties: clock }],
    ['datetime', 'Date and time', 'clock', { limits: 'moment', properties: clock }],
    ['date-range', 'Date range', 'date', { limits: 'moment' }],
    ['url', 'Web address', 'link', TEXT],
    ['password', 'Password', 'lock', TEXT],
    ['color', 'Colour', 'drop'],
    ['autocomplete', 'Suggestions', 'search', { ...ONE, ...TEXT }],
    ['mention', 'Mentions', 'lines', { ...ONE, ...TEXT }],
  ],
  Advanced: [
    [
      'variant',
      'Alternatives',
      'columns',
      {
        initial: (t) => ({
          discriminator: 'kind',
          cases: {
            case1: { ...row, label: t('Alternative {0}', 1) },
            case2: { ...row, label: t('Alternative {0}', 2) },
          },
        }),
        properties: [text('discriminator', 'Key that records the choice')],
      },
    ],
    [
      'map',
      'Named entries',
      'rows',
      { limits: 'count', initial: { item: { type: 'text' } }, properties: [addLabel] },
    ],
    ['ref', 'Shared block', 'link'],
    ['hidden', 'Hidden value', 'hidden'],
    ['json', 'Raw data', 'code'],
    [
      'template',
      'App content',
      'code',
      {
        initial: { name: 'content' },
        properties: [text('name', 'Template name', 'As your developers have named it')],
      },
    ],
  ],
};

/** In the order of the palette. */
export const BUILT_IN_TYPES: readonly TypeEntry[] = Object.entries(GROUPS).flatMap(([group, all]) =>
  all.map(([type, label, glyph, details]) => ({ type, label, glyph, group, ...details })),
);
