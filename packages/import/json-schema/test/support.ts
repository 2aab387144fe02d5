import { createForm, parseForm, validateSubmission } from '@formwright/core/model';
import { importJsonSchema, jsonSchemaPlugin } from '@formwright/import/json-schema';

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const object = (properties, more = {}) => ({ type: 'object', properties, ...more });

export const modelOf = (schema, options?) =>
  parseForm(importJsonSchema(schema, options).definition as unknown, {
    plugins: [jsonSchemaPlugin],
  });

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- specs reach every kind of field
export const formOf = (schema, value?, options?): any =>
  createForm(modelOf(schema, options), { value, ...options });

/** Errors as "path:type". */
export const brief = (errors) => errors.map(({ path, type }) => `${path.join('.')}:${type}`);

export const errorsOf = async (schema, data, options?) =>
  brief((await validateSubmission(modelOf(schema, options), data)).errors);
