import { abp } from '@formwright/import/abp';
import { delon } from '@formwright/import/delon';
import type { Dialect } from '@formwright/import/dialect';
import { dynForms } from '@formwright/import/dyn-forms';
import { dynaform } from '@formwright/import/dynaform';
import { formly } from '@formwright/import/formly';
import { incrudable } from '@formwright/import/incrudable';
import { iwe7 } from '@formwright/import/iwe7';
import { jsonSchema } from '@formwright/import/json-schema';
import { ngDynamicForms } from '@formwright/import/ng-dynamic-forms';
import { questions } from '@formwright/import/questions';
import { rows } from '@formwright/import/rows';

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
