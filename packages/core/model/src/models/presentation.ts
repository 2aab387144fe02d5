import { isObject, NONE, NOTHING, type JsonObject } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import { quote } from '../parse/problem';

/** Columns of 12, from each width of the form upwards. */
export type Span = Readonly<Partial<Record<'xs' | 'sm' | 'md' | 'lg' | 'xl', number>>>;

/** CSS classes for the parts of a field. */
export type PartClasses = Readonly<
  Partial<Record<'host' | 'label' | 'control' | 'hint' | 'error', string>>
>;

/** The named action that each of a field's events runs. */
export type EventActions = Readonly<Partial<Record<'click' | 'focus' | 'blur' | 'change', string>>>;

/** Reads an object whose property names are fixed. */
function parts<K extends string, T>(
  object: ModelReader | undefined,
  names: readonly K[],
  read: (object: ModelReader, name: K) => T | undefined,
): Partial<Record<K, T>> {
  if (!object) return NOTHING as object;
  const entries = names.map((name) => [name, read(object, name)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Record<K, T>;
}

const PARTS = ['host', 'label', 'control', 'hint', 'error'] as const;
const EVENTS = ['click', 'focus', 'blur', 'change'] as const;

const string = (read: ModelReader, name: string): string | undefined => read.string(name);

function columns(read: ModelReader, name: string): number | undefined {
  const count = read.number(name);
  if (count === undefined || (Number.isInteger(count) && count >= 1 && count <= 12)) return count;
  return read.problem(name, `A span cannot be ${count}.`, 'Use a whole number from 1 to 12.');
}

/** A single number applies from `sm` up, so that fields stack on a phone. */
export function readSpan(read: ModelReader): Span {
  const span = read.any('span');
  if (span === undefined) return NOTHING;
  if (isObject(span)) {
    return parts(read.object('span'), ['xs', 'sm', 'md', 'lg', 'xl'], columns);
  }
  const sm = columns(read, 'span');
  return sm === undefined ? NOTHING : { sm };
}

export function readClasses(read: ModelReader): PartClasses {
  return parts(read.object('classes'), PARTS, string);
}

export function readEvents(read: ModelReader): EventActions {
  return parts(read.object('on'), EVENTS, string);
}

export function readProps(read: ModelReader): Readonly<Record<string, JsonObject>> {
  return read.record('props', (packs, pack) => {
    const inputs = packs.object(pack);
    if (!inputs) return undefined;
    const safe = inputs.names().filter((name) => {
      inputs.any(name);
      if (!/^(on[a-z]+|(inn|out)erHTML|srcdoc|__proto__|constructor)$/.test(name)) return true;
      const fault = `"props" cannot set ${quote(name)}; it is ignored.`;
      const remedy = 'Name an input of the kit\'s component, or use "on" for events.';
      return inputs.report('invalid-property', inputs.pathOf(name), fault, remedy, 'warning');
    });
    return Object.fromEntries(safe.map((name) => [name, inputs.any(name)]));
  });
}

export function readWrappers(read: ModelReader): readonly string[] {
  const names = read.list('wrappers');
  if (!names || names.every((name) => typeof name === 'string')) return names ?? NONE;
  read.problem('wrappers', `"wrappers" cannot be ${quote(names)}.`, 'List their names in quotes.');
  return NONE;
}
