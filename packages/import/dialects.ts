import { abp } from './abp/src/dialect';
import { delon } from './delon/src/dialect';
import type { Dialect } from './dialect';
import { dynForms } from './dyn-forms/src/dialect';
import { dynaform } from './dynaform/src/dialect';
import { formly } from './formly/src/dialect';
import { incrudable } from './incrudable/src/dialect';
import { iwe7 } from './iwe7/src/dialect';
import { jsonSchema } from './json-schema/src/dialect';
import { ngDynamicForms } from './ng-dynamic-forms/src/dialect';
import { questions } from './questions/src/dialect';
import { rows } from './rows/src/dialect';

/** The formats that can be imported. */
export const dialectNames = [
  'ng-dynamic-forms',
  'formly',
  'delon',
  'dynaform',
  'dyn-forms',
  'incrudable',
  'abp',
  'iwe7',
  'rows',
  'questions',
  'json-schema',
] as const;

/** One of {@link dialectNames}. */
export type DialectName = (typeof dialectNames)[number];

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  'ng-dynamic-forms': ngDynamicForms,
  formly,
  delon,
  dynaform,
  'dyn-forms': dynForms,
  incrudable,
  abp,
  iwe7,
  rows,
  questions,
  'json-schema': jsonSchema,
};
