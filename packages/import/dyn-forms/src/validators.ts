import type { Path } from '@formwright/core/model';
import {
  compact,
  isObject,
  objectAt,
  type Json,
  type Place,
  type SourceObject,
} from '../../dialect';
import { condition, join } from './conditions';
import { toHandler, type Config, type Handler } from './config';
import type { Effects } from './matches';

const FLAGS = ['required', 'requiredTrue'];
const LIMITS = ['minLength', 'maxLength', 'min', 'max'];

function handlers(config: Config, name: string): (Handler & { path: Path })[] {
  const holder = config.holder(name);
  if (!holder) return [];
  const [all, path] = [holder.get(name), [...holder.path, name]];
  if (isObject(all))
    return Object.entries(all).map((it) => ({ ...toHandler(it), path: [...path, it[0]] }));
  return [all].flat().map((it: unknown, index) => ({ ...toHandler(it), path: [...path, index] }));
}

/** Finds the text for an error: the control's own, or the form's for the longest end of its path. */
function wording(
  config: Config,
  place: Place,
  shared?: SourceObject,
): (error: string) => string | undefined {
  const keys: string[] = [];
  for (let at: Place | undefined = place; at; at = at.parent) if (at.key) keys.unshift(at.key);
  const ends = keys.map((_, from) => keys.slice(from).join('.'));
  const own = ['errorMsg', 'errorMsgs'].map((name) => [config.holder(name), name] as const);
  const places = [...own, ...ends.map((end) => [shared, end] as const)];
  return (error) => {
    // Angular names its errors in lower case, and reports "requiredTrue" as "required".
    const spellings = [error, error.toLowerCase(), error.replace(/True$/, '')];
    const texts = places.map(([holder, name]) =>
      holder && isObject(holder.get(name))
        ? objectAt(holder, name)[0].text(...spellings)
        : holder?.text(name),
    );
    return texts.find((text) => text !== undefined);
  };
}

/** The rules and messages of a control that holds a value. */
export function validation(
  config: Config,
  place: Place,
  { demands }: Effects,
  shared?: SourceObject,
): Json {
  const { notes } = config.sources[0];
  const message = wording(config, place, shared);
  const rules: Json = {};
  const listed: Json[] = [];
  const related: string[] = [];
  const all = [...handlers(config, 'validators'), ...handlers(config, 'asyncValidators')];
  for (const { id, args, path } of all) {
    const type = typeof id === 'string' ? id : '';
    const [first] = args;
    const quoted = LIMITS.includes(type) && typeof first === 'string' && /^-?[\d.]+$/.test(first);
    const value = quoted ? Number(first) : (first ?? undefined);
    if (FLAGS.includes(type)) rules[type] = first !== false || undefined;
    else if (type === 'RELATED') related.push(condition(first, place, path, notes) ?? 'false');
    else if (type === 'email') listed.push({ type });
    else if (LIMITS.includes(type) || type === 'pattern') {
      if (rules[type] === undefined) rules[type] = value;
      else listed.push({ type, value });
    } else if (notes.provides('validators', type))
      listed.push({ type, value: args.length > 1 ? args : value });
    else {
      const what = `${JSON.stringify(id)} is the app's own validator, so it was left out.`;
      notes.add(path, what, 'Put it in a plugin, and pass that to the import as "plugins".');
    }
  }
  for (const { error, when } of demands) {
    if (error === 'required') related.push(when);
    else listed.push({ type: 'required', when, message: message(error) });
  }
  if (related.length) rules['required'] ??= join(related, '||');

  const found = compact(rules);
  const names = [...Object.keys(found), ...listed.map((it) => it['type'] as string)];
  return {
    ...found,
    validators: listed.length ? listed.map(compact) : undefined,
    messages: compact(Object.fromEntries(names.map((name) => [name, message(name)]))),
  };
}
