import { compact, ERROR_DETAILS, Layers, objectAt, type Json } from '../../dialect';
import type { Control } from './control';

const FLAGS = ['required', 'requiredTrue'];
const LIMITS = ['minLength', 'maxLength', 'min', 'max', 'pattern'];
const INPUTS = /^(input|textfield|textarea|textview)$/;

function messages({ config, context }: Control, rules: readonly string[]): Json {
  const own = objectAt(config, 'errors');
  const texts = new Layers([...own, ...context.errors]);
  const entries = rules.map((rule) => {
    // Angular names its errors in lower case, and reports "requiredTrue" as "required".
    const spellings = [rule, rule.toLowerCase(), rule.replace(/True$/, '')];
    const name = spellings.find((it) => texts.get(it) !== undefined) ?? rule;
    const text = texts.text(name)?.replace(/\$\{\s*(\w+)\s*\}/g, (all, detail: string) => {
      if (ERROR_DETAILS.has(detail)) return `{{ ${ERROR_DETAILS.get(detail)} }}`;
      return texts.note(name, `Nothing stands for ${all}.`, 'Reword the message.') ?? '';
    });
    return [rule, text] as const;
  });
  return compact(Object.fromEntries(entries));
}

/** The rules and messages of a control whose `controlType` is `kind`. */
export function validation(control: Control, kind: string): Json {
  const { config, options } = control;
  const rules: Json = {};
  const listed: string[] = [];
  const argument = (name: string): unknown =>
    name === 'pattern' ? options.get(name) : control.limit(name);

  for (const property of ['validators', 'asyncValidators']) {
    for (const name of control.names(property)) {
      if (FLAGS.includes(name)) rules[name] = true;
      else if (LIMITS.includes(name)) rules[name] = argument(name);
      else if (name === 'email' || config.notes.provides('validators', name)) listed.push(name);
      else {
        const what = `"${name}" is the app's own validator, so it was left out.`;
        config.note(
          property,
          what,
          'Put it in a plugin, and pass that to the import as "plugins".',
        );
      }
    }
  }
  if (INPUTS.test(kind)) {
    if (options.get('required') === true) rules['required'] = true;
    rules['maxLength'] ??= argument('maxLength');
  }
  const bounded = kind === 'slider' || options.json['inputType'] === 'range';
  for (const name of ['required', ...LIMITS]) {
    const value = options.get(name);
    const idle = value === undefined || value === false || (name === 'minLength' && !value);
    const applied = rules[name] ?? rules[`${name}True`];
    if (idle || applied !== undefined || (bounded && /^(min|max)$/.test(name))) continue;
    const what = `"${name}" was not among the validators, so it did not validate and was left out.`;
    options.note(name, what, `Add "${name}" to the field to enforce it.`);
  }
  const found = compact(rules);
  const validators = listed.length ? listed : undefined;
  return { ...found, validators, messages: messages(control, [...Object.keys(found), ...listed]) };
}
