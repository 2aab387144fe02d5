import {
  addOwnValidator,
  addRule,
  commonControl,
  finishField,
  isObject,
  startingValue,
  type Json,
  type SourceObject,
} from '../../dialect';

const RULES = ['required', 'minLength', 'maxLength'];

export function toField(source: SourceObject): Json {
  const kind = source.string('type') ?? 'input';
  const own: Json | undefined =
    kind === 'input' ? { type: 'text' } : commonControl(source, 'type', kind);
  const value = source.get('value');
  const field = {
    type: kind,
    key: source.string('name'),
    label: source.wording('label'),
    ...own,
    placeholder: source.wording('placeholder') ?? own?.['placeholder'],
    default: value === '' ? undefined : startingValue(own ?? {}, value),
  };
  const validators = source.object('validators');
  for (const name of Object.keys(validators.json)) addValidator(field, validators, name);
  return finishField(field, source, own ? undefined : 'type');
}

function addValidator(field: Json, validators: SourceObject, name: string): void {
  const given = validators.get(name);
  const details = isObject(given) ? validators.object(name) : undefined;
  const value = details ? details.get('limit') : given;
  if (given === undefined || value === false || value === 'false') return;

  const type = RULES.find((it) => it.toLowerCase() === name.toLowerCase());
  const rule = { type: type ?? name, value, message: details?.wording('msg') };
  (type ? addRule : addOwnValidator)(field, rule, [...validators.path, name], validators.notes);
  details?.noteLeftovers();
}
