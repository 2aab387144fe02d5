import type { JsonObject } from '@formwright/core/model';
import type { Answer, Driver } from '../harness/drivers';

/** One widget to check, with a value for it and the way that a user gives that value. */
export interface WidgetCase {
  /** The field's JSON, without `key` and `label`. */
  readonly field: JsonObject;
  readonly value: unknown;
  readonly answer: Answer;
  /** What the harness reads while the widget holds `value`. Default: `answer`, as texts. */
  readonly shows?: readonly string[];
  /** For a widget that is not typed into. */
  readonly driver?: Driver;
}

/** Values that loose comparisons get wrong. */
export const OPTIONS = [
  { value: 0, label: 'Zero' },
  { value: false, label: 'Nay' },
  { value: { id: 1 }, label: 'Thing' },
  { value: 'off', label: 'Barred', disabled: true },
];

export const TREE = [
  {
    value: 'eu',
    label: 'Europe',
    children: [
      { value: 0, label: 'Bonn' },
      { value: { id: 1 }, label: 'Rome' },
    ],
  },
  { value: 'as', label: 'Asia', children: [{ value: 'kobe', label: 'Kobe' }] },
];

const each = (
  types: string,
  more: JsonObject,
  value: unknown,
  answer: Answer,
  shows?: string[],
): WidgetCase[] =>
  types.split(' ').map((type) => ({ field: { type, ...more }, value, answer, shows }));

/** A case for every built-in type that holds one value. Answers are in American English. */
export function builtInCases(): WidgetCase[] {
  const file = new File(['text'], 'cv.txt');
  return [
    ...each('text password tel textarea', {}, 'Ada', 'Ada'),
    ...each('autocomplete mention', { options: ['Grace', 'Edsger'] }, 'Ada', 'Ada'),
    ...each('email', {}, 'ada@example.com', 'ada@example.com'),
    ...each('url', {}, 'https://example.com', 'https://example.com'),
    ...each('color', {}, '#336699', '#336699'),
    ...each('number', {}, -1.5, '-1.5'),
    ...each('integer', {}, 0, '0'),
    ...each('slider', { min: 0, max: 10, step: 2 }, 4, 4),
    ...each('rate', {}, 3, 3),
    ...each('checkbox switch', {}, true, true),
    ...each('select radio segmented', { options: OPTIONS }, 0, 'Zero'),
    ...each(
      'multiselect checkbox-group chips transfer',
      { options: OPTIONS },
      [false, { id: 1 }],
      ['Nay', 'Thing'],
    ),
    ...each('tree-select', { options: TREE }, { id: 1 }, ['Europe', 'Rome'], ['Rome']),
    ...each('cascader', { options: TREE }, ['eu', 0], ['Europe', 'Bonn']),
    ...each('tags', {}, ['red', 'green'], ['red', 'green']),
    ...each('date', {}, '2024-02-29', '02/29/2024'),
    ...each('time', {}, '21:05', '9:05 PM'),
    ...each('datetime', {}, '2024-02-29T21:05', ['02/29/2024', '9:05 PM']),
    ...each('date-range', {}, ['2024-02-28', '2024-03-01'], ['02/28/2024', '03/01/2024']),
    ...each('file', {}, file, [file], ['cv.txt']),
    ...each('json', {}, [1], '[\n  1\n]'),
  ];
}
