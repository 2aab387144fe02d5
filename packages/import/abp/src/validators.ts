import { addOwnValidator, addRule, type Json, type SourceObject } from '../../dialect';

const ATTRIBUTES = ['min', 'max', 'minLength', 'maxLength', 'pattern'];

export function addValidators(field: Json, source: SourceObject): void {
  for (const entry of source.objects('validators')) {
    const { path, notes } = entry;
    const type = entry.string('type') ?? '';
    const rule = { type, value: entry.get('value'), message: entry.wording('message') };
    if (!addRule(field, rule, path, notes)) addOwnValidator(field, rule, path, notes);
    entry.noteLeftovers();
  }
}

/** Notes what looks like a rule but never was one, unless a validator stands behind it. */
export function noteUnenforced(field: Json, source: SourceObject, builtIn: boolean): void {
  if (source.flag('required') && !field['required'] && !field['requiredTrue']) {
    const what = '"required" only marked the label and did not validate, so the field is optional.';
    source.note('required', what, 'Add "required" to the field to enforce it.');
  }
  if (source.list('validators').length && (field['fields'] || field['item'])) {
    const what = 'ABP runs no validators on a group or an array, so these were left out.';
    source.note('validators', what, 'Add them to the field if they were meant.');
  }
  for (const name of ATTRIBUTES) {
    const value = source.get(name) ?? '';
    if (value === '' || field[name] !== undefined) continue;
    // As a property of the field it would validate, so even a custom type finds it in "meta".
    field['meta'] = { ...(field['meta'] as Json | undefined), [name]: value };
    if (!builtIn) continue;
    const what = `"${name}" was only an HTML attribute, which did not validate, and is kept in "meta".`;
    source.note(name, what, `Add "${name}" to the field to enforce it.`);
  }
}
