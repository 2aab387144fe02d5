import { compact, finishField, type Json, type SourceObject } from '../../dialect';
import { checkGroup, choice } from './choices';
import { addValidators } from './validators';

/** What each type makes of its `typeOptions`. */
const CONTROLS = new Map<string, (options: SourceObject) => Json>([
  ['input', () => ({ type: 'text' })],
  ['date', () => ({ type: 'date' })],
  ['time', time],
  ['select', (options) => choice('select', options)],
  ['radioGroup', (options) => choice('radio', options)],
  ['checkGroup', checkGroup],
]);

function time(options: SourceObject): Json {
  if ((options.number('format') ?? 12) !== 12) {
    const what = "Times are shown on the clock of the form's locale, so the format was left out.";
    options.note('format', what, 'Use a locale with a 24-hour clock, such as "en-GB".');
  }
  return { type: 'time' };
}

export function toField(source: SourceObject): Json {
  const type = source.string('type') ?? 'input';
  const control = CONTROLS.get(type);
  const field: Json = {
    type,
    key: source.string('propertyName'),
    label: source.wording('label'),
    // The library's form editor files each control under these.
    meta: compact({ id: source.get('id'), name: source.get('name') }),
  };
  if (control) {
    const options = source.object('typeOptions');
    Object.assign(field, control(options));
    // The editor writes this on controls without options too.
    options.get('optionSource');
    options.noteLeftovers();
  }
  addValidators(field, source);
  return finishField(field, source, control ? undefined : 'type');
}
