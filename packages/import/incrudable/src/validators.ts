import {
  addOwnValidator,
  addRule,
  isObject,
  reference,
  SourceObject,
  type Json,
} from '../../dialect';

/** Entries are names or, in later releases that know Angular's validators, objects. */
export function addValidators(field: Json, source: SourceObject): void {
  const { notes } = source;
  source.list('controlValidators').forEach((entry, index) => {
    const path = [...source.path, 'controlValidators', index];
    const details = new SourceObject(isObject(entry) ? entry : {}, path, notes);
    const name = typeof entry === 'string' ? entry : details.string('name');
    if (!name) return notes.add(path, 'This names no validator, so it was left out.', 'Remove it.');

    const args = details.list('args');
    const rule = {
      type: name,
      value: args.length > 1 ? args : args[0],
      message: details.wording('failureMessage'),
    };
    details.noteLeftovers();
    if (name.toLowerCase() === 'required') {
      if (name !== 'Required' && name === entry) {
        const what = `"${name}" had no effect, as only "Required" is built in. Now it has.`;
        notes.add(path, what, 'Remove "required" if the field is meant to be optional.');
      }
      addRule(field, { ...rule, type: 'required' }, path, notes);
    } else if (
      name === entry ||
      notes.provides('validators', name) ||
      !addRule(field, rule, path, notes)
    ) {
      addOwnValidator(field, rule, path, notes);
    }
  });
  if (field['required'] && source.json['type'] === 'checkGroup') demandTick(field);
}

/** An object of unticked boxes is not empty, so `required` alone would let it pass. */
function demandTick(group: Json): void {
  const boxes = (group['fields'] ?? []) as Json[];
  if (!boxes.length) return;
  const ticks = boxes.map((box) => reference('$root', [group['key'], box['key']] as string[]));
  ((group['validators'] ??= []) as Json[]).push({
    type: 'expression',
    value: `includes([${ticks.join(', ')}], true)`,
    message: (group['messages'] as Json | undefined)?.['required'] ?? 'Choose at least one',
  });
}
