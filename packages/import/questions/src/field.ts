import {
  commonControl,
  finishField,
  inputControl,
  readOptionList,
  startingValue,
  type Json,
  type SourceObject,
} from '../../dialect';

export function toField(source: SourceObject): Json {
  const kind = source.string('controlType') ?? 'textbox';
  const own = control(source, kind.toLowerCase());
  const value = source.get('value');
  const field = {
    type: kind,
    key: source.string('key'),
    label: source.wording('label'),
    ...own,
    placeholder: source.wording('placeholder') ?? own?.['placeholder'],
    required: source.flag('required'),
    default: value === '' ? undefined : startingValue(own ?? {}, value),
  };
  return finishField(field, source, own ? undefined : 'controlType');
}

function control(source: SourceObject, kind: string): Json | undefined {
  if (kind === 'dropdown') return { type: 'select', options: readOptionList(source, 'options') };
  if (kind !== 'textbox') return commonControl(source, 'controlType', kind);

  const type = source.string('type') ?? 'text';
  const input = inputControl(source, 'type', type.toLowerCase());
  if (!input)
    source.note(
      'type',
      `There is no input for "${type}", so this is a text box.`,
      'Check its spelling.',
    );
  return input ?? { type: 'text' };
}
