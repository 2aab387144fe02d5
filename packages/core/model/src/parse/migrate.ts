import { isObject, own, type JsonObject } from '../json/json';
import type { Migration } from '../plugin';
import type { Layer } from './model-reader';
import { quote } from './problem';
import type { ProblemList } from './problem-list';
import { readJson } from './read-json';

/** Brings a custom field's JSON up to its type's version. Gives nothing if that cannot be done. */
export function migrate(
  { json, path }: Layer,
  steps: readonly Migration[],
  problems: ProblemList,
): JsonObject | undefined {
  const current = steps.length + 1;
  const version = own(json, 'version') ?? 1;
  if (version === current) return json;
  const at = [...path, 'version'];
  if (
    typeof version !== 'number' ||
    !Number.isInteger(version) ||
    version < 1 ||
    version > current
  ) {
    const fault = `The field is in version ${quote(version)} of ${quote(json['type'])}, and its plugin reads 1 to ${current}.`;
    problems.add('unsupported-version', at, fault, 'Update the plugin, or correct "version".');
    return undefined;
  }
  try {
    return steps.slice(version - 1).reduce((field, step, index) => {
      const next = step(field);
      if (!isObject(next)) throw new TypeError('a step gave no object');
      return readJson({ ...next, type: json['type'], version: version + index + 1 }) as JsonObject;
    }, json);
  } catch (error) {
    const fault = `The field could not be migrated from version ${version}: ${String(error)}.`;
    problems.add('invalid-property', at, fault, 'Check it against the plugin that adds its type.');
    return undefined;
  }
}
