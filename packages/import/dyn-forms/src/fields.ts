import { sameValue } from '@formwright/core/model';
import {
  compact,
  isObject,
  noteHiddenDemand,
  plainText,
  readColumns,
  unread,
  type Json,
  type Place,
  type SourceObject,
} from '../../dialect';
import { join, not } from './conditions';
import { Config, readModes, type Part } from './config';
import { fromParams } from './controls';
import { effectsOf } from './matches';
import type { Entry } from './structure';
import { validation } from './validators';

/** What the root of the form says about all controls. */
export interface Shared {
  readonly modes: ReadonlyMap<string, Part>;
  readonly messages: SourceObject | undefined;
}

const DEFAULTS = { labelPosition: 'after', floatLabel: 'auto' };

function startValue(config: Config, type: string): unknown {
  const given = config.get('default');
  const boxed = isObject(given) && 'value' in given && ('disabled' in given || type !== 'group');
  const value = (boxed ? given['value'] : given) ?? undefined;
  if (type === 'date' && typeof value === 'string') return value.replace(/T.*/, '');
  if (type === 'number' && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value))
    return +value;
  return /^(text|tel)$/.test(type) && typeof value === 'number' ? String(value) : value;
}

function rule(expression: string, usual: boolean): boolean | string | undefined {
  if (expression === String(usual)) return undefined;
  return expression === String(!usual) ? !usual : expression;
}

/** All that a mode can change. */
function properties(entry: Entry, config: Config, place: Place, shared: Shared): Json {
  const type = entry.field['type'] as string;
  const effects = effectsOf(config, place);
  const all = [effects, ...entry.left.map(({ part }) => effectsOf(new Config([part]), place))];
  const [shown, disabled] = [all.flatMap((it) => it.shown), all.flatMap((it) => it.disabled)];
  if (entry.kind === 'HIDDEN-GROUP' && type !== 'hidden') shown.splice(0, shown.length, 'false');
  if (config.get('isolated') === true) {
    const what = 'This was outside the data, so it is disabled to keep it out of the value.';
    config.note('isolated', what, 'Draw it with a "template" field that has no key.');
    disabled.splice(0, disabled.length, 'true');
  }
  const cssClass = [config.get('cssClass')].flat().filter((it) => typeof it === 'string');
  const { span, others } = readColumns(cssClass);
  const own = fromParams(config, type);
  const data = place.key !== undefined;
  return compact({
    ...own,
    label: typeof entry.header === 'string' ? plainText(entry.header) : own['label'],
    default: data ? (startValue(config, type) ?? own['default']) : undefined,
    ...(data && validation(config, place, effects, shared.messages)),
    visible: rule(join(shown, '&&'), true),
    disabled: rule(join(disabled, '||'), false),
    updateOn: config.get('updateOn'),
    span,
    classes: compact({ host: others.join(' ') || undefined }),
  });
}

/** What a mode has to say to turn `base` into `changed`. There, `null` takes a property away. */
function difference(base: Json, changed: Json): Json {
  const names = Object.keys({ ...base, ...changed }).filter(
    (it) => !sameValue(base[it], changed[it]),
  );
  return Object.fromEntries(names.map((name) => [name, changed[name] ?? null]));
}

/** Gives a field all that is not its shape, in each mode. */
export function describe(entry: Entry, place: Place, shared: Shared): void {
  const { source, part, field, kind, custom } = entry;
  const base = properties(entry, new Config([part]), place, shared);
  const ownModes = readModes(source);
  const modes = [...new Set([...shared.modes.keys(), ...ownModes.keys()])].map((name) => {
    const over = [ownModes.get(name) ?? [], shared.modes.get(name) ?? []].flat();
    for (const it of over.flatMap(({ own }) => own)) {
      if ((it.get('control') ?? kind) === kind) continue;
      const what = 'A mode cannot change the type of a control, so it keeps its own.';
      it.note('control', what, 'Set "widget" or "readonly" in the mode.');
    }
    const changed = properties(entry, new Config([...over, part]), place, shared);
    return [name, difference(base, changed)] as const;
  });

  const parts = [part, ...ownModes.values()];
  const passed = custom ? part.params : [];
  const rest = parts
    .flatMap((it) => [...it.own, ...it.params])
    .filter((it) => !passed.includes(it));
  const settings = passed.reduce<Json>((all, it) => ({ ...it.leftovers(), ...all }), {});
  const { type, key, fields, item, ...free } = settings;
  const meta = { ...compact({ type, key, fields, item }), ...unread(rest, DEFAULTS) };
  const added = compact({ ...free, ...base, modes: compact(Object.fromEntries(modes)), meta });
  // Defined one by one, as assigning "__proto__" would change what the field is.
  Object.defineProperties(field, Object.getOwnPropertyDescriptors(added));

  if (custom && !source.notes.provides('models', kind)) {
    const fate = field['type'] === kind ? 'a custom type' : 'the "widget" of a group';
    const remedy = 'Register a plugin that has a model or a widget of that name.';
    source.note('control', `"${kind}" is the app's own control, and stays ${fate}.`, remedy);
  }
  // What is disabled as it is hidden was not validated there either.
  const opposite = (a: unknown, b: unknown): boolean => typeof b === 'string' && a === not(b);
  const unseen = ({ visible, disabled }: Json): boolean =>
    visible !== undefined &&
    disabled !== true &&
    !opposite(visible, disabled) &&
    !opposite(disabled, visible);
  const demanding = field['required'] === true || field['requiredTrue'] === true;
  if (demanding && [entry, ...entry.within].some((it) => unseen(it.field)))
    noteHiddenDemand(field, source);
}
