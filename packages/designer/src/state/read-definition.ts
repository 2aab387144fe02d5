import { DefinitionError, readJson, type JsonObject } from '@formwright/core/model';
import { isObject } from '../document/json';
import type { Translate } from './words';

/** A definition as an object, and whether it was written as a bare list of fields. */
export interface Shaped {
  readonly doc: JsonObject;
  readonly bare: boolean;
}

/** Gives the definition in some JSON or text, or says why there is none. */
export function readDefinition(input: unknown, t: Translate, needsFields = true): Shaped | string {
  let json: unknown;
  try {
    json = readJson(input);
  } catch (error) {
    if (error instanceof DefinitionError) return error.problems[0].message;
    throw error;
  }
  if (Array.isArray(json)) return { doc: { fields: json }, bare: true };
  if (isObject(json) && (!needsFields || Array.isArray(json['fields'])))
    return { doc: json, bare: false };
  return t('This is not a form. Give it "fields": a list in square brackets.');
}

/** A bare list stays one until the form gets a property of its own. */
export function writeDefinition({ doc, bare }: Shaped): unknown {
  return bare && Object.keys(doc).length === 1 ? doc['fields'] : doc;
}
