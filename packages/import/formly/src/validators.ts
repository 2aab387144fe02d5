import { compact, isObject, SourceObject, unquoted, type Json } from '../../dialect';
import { valueKind } from './control-types';
import { toValue } from './controls';
import { textOf, type Draft } from './draft';
import { toNumber as numeric } from './expression/operators';
import { bracketed, constant, type Term } from './expression/term';
import { asText } from './expression/translate';
import { splitKey } from './source-field';

export const LIMITS = ['minLength', 'maxLength', 'min', 'max', 'pattern'];

/** The rules and messages of a field of this type. */
export function validation(draft: Draft, type: unknown): Json {
  const { source } = draft;
  const messages = readMessages(draft);
  const rules: Json = {};
  const listed: unknown[] = [];
  const required = draft.flag('required');
  // To Angular a group is never empty.
  if (required && !source.children) rules['required'] = required;

  for (const name of LIMITS) {
    const given = source.props.get(name);
    const fixed = given === false || given === '' ? undefined : given;
    const moving = draft.script(`props.${name}`, 'value');
    const ofText = (name === 'min' || name === 'max') && type === 'text';
    const limit =
      moving ?? (ofText && typeof unquoted(fixed) === 'number' && constant(unquoted(fixed)));
    if (limit) {
      const value = limitTest(draft, name, limit, ofText);
      listed.push(compact({ type: 'expression', value, message: messages[name] }));
    } else if (name === 'pattern' && fixed === 'true' && valueKind(source) === 'boolean') {
      // The usual way to demand a tick, as "required" accepts false.
      rules['requiredTrue'] = true;
      const message = messages['pattern'] ?? messages['required'];
      if (message) messages['requiredTrue'] ??= message;
      delete rules['required'];
    } else if (fixed !== undefined) {
      rules[name] = name === 'pattern' ? fixed : unquoted(toValue(type, fixed));
    }
  }
  listed.push(...named(draft, 'validators'), ...named(draft, 'asyncValidators'));
  return compact({ ...rules, validators: listed.length ? listed : undefined, messages });
}

/** A limit as an expression, which like Angular's rules passes what it cannot compare. */
function limitTest({ source }: Draft, name: string, limit: Term, ofText: boolean): string {
  if (name === 'pattern') {
    return `empty($value) || !${bracketed(limit)} || matches('' + $value, ${limit.code})`;
  }
  const beyond = name.startsWith('min') ? '<' : '>';
  if (name.endsWith('Length')) {
    return `empty($value) || !(len($value) ${beyond} ${bracketed(numeric(limit))})`;
  }
  const isDate = !ofText && valueKind(source) === 'string';
  const subject = ofText ? "formlyCall('parseFloat', $value)" : '$value';
  return `!(${subject} ${beyond} ${bracketed(isDate ? limit : numeric(limit))})`;
}

function readMessages(draft: Draft): Json {
  const { source } = draft;
  const settings = source.object('validation');
  const given = settings.get('messages');
  const all = new SourceObject(
    isObject(given) ? given : {},
    [...settings.path, 'messages'],
    source.notes,
  );
  draft.keep(settings, 'validation.');
  const entries = Object.keys(all.json).map((name) => [name, textOf(all, name)]);
  for (const target of source.scripts.keys()) {
    const name = /^validation\.messages\.(.+)$/.exec(target)?.[1];
    const term = name && draft.script(target, 'value');
    if (term) entries.push([name, asText(term)]);
  }
  // Angular names its errors in lower case, and its validators in camel case.
  const canonical = (name = ''): string => LIMITS.find((it) => it.toLowerCase() === name) ?? name;
  return compact(Object.fromEntries(entries.map(([name, text]) => [canonical(name), text])));
}

/** The validators that the app registers, or writes as functions. */
function named({ source }: Draft, property: string): Json[] {
  const all = source.object(property);
  return Object.entries(all.json).flatMap(([key, given]): Json[] => {
    if (given === null) return [];
    const at = [...all.path, key];
    const entries: unknown[] = key === 'validation' ? [given].flat() : [given];
    return entries.flatMap((entry, index): Json[] => {
      const details = isObject(entry) ? entry : {};
      const name = typeof entry === 'string' ? entry : (details['name'] ?? key);
      const type = typeof name === 'string' ? name : key;
      const path = key === 'validation' && Array.isArray(given) ? [...at, index] : at;
      if (!source.notes.provides('validators', type)) {
        if (!/^(email|url|requiredTrue)$/.test(type) || 'expression' in details) {
          const what = `"${type}" is the app's own validator, so it was left out.`;
          source.notes.add(
            path,
            what,
            'Put it in a plugin, and pass that to the import as "plugins".',
          );
          return [];
        }
        const what = `"${type}" is the app's own validator. The built-in rule of that name stands in.`;
        source.notes.add(path, what, 'Check that it is as strict as yours.');
      }
      const { errorPath, ...value } = isObject(details['options']) ? details['options'] : {};
      return [
        compact({
          type,
          value: isObject(details['options']) ? value : (details['options'] ?? undefined),
          path: typeof errorPath === 'string' ? splitKey(errorPath) : errorPath,
          message: textOf(new SourceObject(details, path, source.notes), 'message'),
        }),
      ];
    });
  });
}
