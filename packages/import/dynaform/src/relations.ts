import {
  noteHiddenDemand,
  objectAt,
  type Json,
  type Place,
  type SourceObject,
} from '../../dialect';
import { translate } from './translate';

function condition(relations: SourceObject, name: string, place: Place): string | undefined {
  const text = relations.get(name);
  if (typeof text === 'boolean') return String(text);
  if (text === undefined || text === '') return undefined;
  const missing = (key: string): undefined =>
    relations.note(name, `"${key}" names no field, so it reads as missing.`, 'Correct it.');
  const expression = typeof text === 'string' ? translate(text, place, missing) : undefined;
  const what = 'This is not an expression that dynaform could run, so it was left out.';
  return expression ?? relations.note(name, what, 'Write it as "visible" or "disabled".');
}

/** Turns `relations` into `visible` and `disabled`, once every field that they can name exists. */
export function addRelations(
  related: ReadonlyMap<Json, SourceObject>,
  places: ReadonlyMap<Json, Place>,
): void {
  for (const [field, config] of related) {
    const place = places.get(field);
    if (!place) continue;
    let idle = field['disabled'] === true;
    for (const relations of objectAt(config, 'relations')) {
      const [show, enable] = ['show', 'enable'].map((name) => condition(relations, name, place));
      if (enable) idle = enable === show;
      if (show) field['visible'] = show;
      if (enable) field['disabled'] = /^[\w$.]+$/.test(enable) ? `!${enable}` : `!(${enable})`;
      for (const name of Object.keys(relations.leftovers()))
        relations.note(name, 'There is no such relation.', 'Use "show" or "enable".');
    }
    // What is disabled as it is hidden was not validated there either.
    if (field['visible'] !== undefined && !idle) noteHiddenDemand(field, config);
  }
}
