import {
  compact,
  convertFields,
  ImportError,
  isObject,
  readOptionList,
  reference,
  type Json,
  type SourceObject,
} from '../../dialect';

const MOST_PARAMS = 100_000;

/** The hook that supplies the options, if they are not static. */
function hookOf(options: SourceObject): string | undefined {
  const hook = options.string('optionSourceHook');
  const source =
    options.string('optionSource') ?? (options.get('options') || !hook ? 'static' : 'dynamic');
  if (source === 'static') return undefined;
  if (source !== 'dynamic') return options.refuse('optionSource', '"static" or "dynamic"');
  if (!hook) {
    const what = 'The options are dynamic but name no hook, so only the listed ones are offered.';
    return options.note('optionSource', what, 'Add an "optionSourceHook".');
  }
  // The hook's answer replaces these.
  options.get('options');
  return hook;
}

export function choice(type: string, options: SourceObject): Json {
  const hook = hookOf(options);
  if (!hook) {
    const keys = { valueKey: 'value', labelKey: 'label', ignored: ['propertyName'] };
    return { type, options: readOptionList(options, 'options', keys) };
  }
  if (!options.notes.provides('optionSources', hook)) {
    const what = `The options come from the app's hook "${hook}", and stay empty without it.`;
    options.note('optionSourceHook', what, `Add "${hook}" to the "optionSources" of a plugin.`);
  }
  return { type, options: { source: hook } };
}

export function checkGroup(options: SourceObject): Json {
  const hook = hookOf(options);
  if (hook) {
    const what = `Checkboxes cannot come from the hook "${hook}", so users name the entries themselves.`;
    const remedy =
      'List the options, or use a "checkbox-group" with that "source", which holds a list.';
    options.note('optionSourceHook', what, remedy);
    return { type: 'map', item: { type: 'checkbox' } };
  }
  const list = {
    entries: options.list('options'),
    path: [...options.path, 'options'],
    notes: options.notes,
  };
  const fields = convertFields(list, 'propertyName', (option) => {
    const box = compact({
      type: 'checkbox',
      key: option.string('propertyName'),
      label: option.wording('label'),
      disabled: option.flag('disabled'),
      default: null,
    });
    // A box holds whether it is ticked, never its option's value.
    option.get('value');
    option.noteLeftovers();
    return box;
  });
  return { type: 'group', empty: 'keep', fields };
}

/** A hook is given the form's value, so each other field becomes one of its `params`. */
export function feedHooks(fields: readonly Json[]): void {
  const hooked = fields.filter(({ options }) => isObject(options) && 'source' in options);
  if (hooked.length * fields.length > MOST_PARAMS) {
    const fault = `${hooked.length} hooks would each have to watch ${fields.length} controls.`;
    throw new ImportError(`${fault} Split the form into several.`);
  }
  for (const field of hooked) {
    const others = fields.filter((it) => it !== field).map((it) => it['key'] as string);
    const params = Object.fromEntries(others.map((key) => [key, reference('$group', [key])]));
    field['options'] = compact({ ...(field['options'] as Json), params });
  }
}
