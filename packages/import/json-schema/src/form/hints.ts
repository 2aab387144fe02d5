import type { Path } from '@formwright/core/model';
import {
  compact,
  isObject,
  plainText,
  readColumns,
  SourceObject,
  type Json,
  type Notes,
} from '../../../dialect';
import { writeOption } from './controls';
import type { Apart, Slot } from './slot';

/** The widgets of react-jsonschema-form and the types of Formly, where their names are not ours. */
const WIDGETS = new Map(
  Object.entries({
    range: 'slider',
    checkboxes: 'checkbox-group',
    multicheckbox: 'checkbox-group',
    toggle: 'switch',
    enum: 'select',
    uri: 'url',
    datepicker: 'date',
    'alt-date': 'date',
  }),
);
const OURS =
  /^(text|textarea|password|color|email|tel|url|radio|select|checkbox|switch|slider|hidden|date)$/;
/** Names for what the schema gives anyway. */
const USUAL =
  /^(input|string|updown|number|integer|boolean|object|array|datetime|date-time|alt-datetime|time)$/;
const RULES = new Map(
  Object.entries({
    minimum: 'min',
    maximum: 'max',
    enum: 'option',
    const: 'option',
    minlength: 'minLength',
    maxlength: 'maxLength',
  }),
);

/** The hints for a property, or for the rows of a list. */
export function apartFor(apart: Apart | undefined, step: string | number): Apart | undefined {
  const json = apart && Object.hasOwn(apart.json, step) ? apart.json[step] : undefined;
  return typeof json === 'object' && json
    ? { json: json as Json, path: [...apart!.path, step] }
    : undefined;
}

/** The keys in the order of `ui:order`, in which `*` stands for all others. */
export function ordered(keys: readonly string[], { shape, apart }: Slot): string[] {
  const order = [apart?.json['ui:order'], shape.first('ui:order')].find(Array.isArray) as
    unknown[] | undefined;
  const rank = (key: string): number =>
    [key, '*'].map((it) => order?.indexOf(it) ?? -1).find((at) => at >= 0) ?? order?.length ?? 0;
  return [...keys].sort((a, b) => rank(a) - rank(b));
}

/** The properties that hints put on a field: inner schemas first, then outer ones, then those apart. */
export function hinted({ shape, apart }: Slot, field: Json, notes: Notes): Json {
  const inline = shape.parts
    .map((json) => ({ json, path: shape.whole.originOf(json) ?? [] }))
    .reverse();
  const result = { ...field };
  for (const { json, path } of apart ? [...inline, apart] : inline) {
    const { errorMessage: texts = {} } = json;
    if (!isObject(texts) || Object.values(texts).some((it) => typeof it !== 'string')) {
      const what = 'Only texts by keyword are taken from "errorMessage", so the rest was left out.';
      notes.add([...path, 'errorMessage'], what, 'Give each property an object of its own texts.');
    }
    const formly = isObject(json['widget']) ? json['widget']['formlyConfig'] : undefined;
    Object.assign(
      result,
      compact({ messages: messages(texts) }),
      fromUiKeys(json, path, result, notes),
    );
    if (isObject(formly))
      Object.assign(
        result,
        fromFormly(new SourceObject(formly, [...path, 'widget', 'formlyConfig'], notes), result),
      );
    if (isObject(json['x-formwright'])) Object.assign(result, json['x-formwright']);
  }
  return result;
}

function fromUiKeys(json: Json, path: Path, field: Json, notes: Notes): Json {
  const options = Object.entries(isObject(json['ui:options']) ? json['ui:options'] : {});
  const entries = [
    ...options.map(([name, it]) => [`ui:${name}`, it] as const),
    ...Object.entries(json),
  ];
  const ui = new SourceObject(
    Object.fromEntries(entries.filter(([name]) => name.startsWith('ui:'))),
    path,
    notes,
  );
  ui.get('ui:options', 'ui:order');
  const names = ui.get('ui:enumNames');
  const relabel = (option: unknown, at: number): unknown =>
    writeOption({
      value: isObject(option) ? option['value'] : option,
      label: (names as unknown[])[at],
    });
  const hints = compact({
    label: ui.text('ui:title'),
    hint: ui.text('ui:description'),
    help: ui.text('ui:help'),
    placeholder: ui.text('ui:placeholder'),
    autocomplete: ui.get('ui:autocomplete'),
    readonly: ui.get('ui:readonly', 'ui:disabled'),
    rows: ui.get('ui:rows'),
    options: Array.isArray(names)
      ? (field['options'] as unknown[] | undefined)?.map(relabel)
      : undefined,
    ...columns(ui.get('ui:classNames')),
    ...widget(ui, ['ui:widget', 'ui:inputType'], field),
  });
  noteLeftovers(ui);
  return hints;
}

function fromFormly(config: SourceObject, field: Json): Json {
  const name = 'props' in config.json ? 'props' : 'templateOptions';
  const props = new SourceObject(
    Object(config.get(name)) as Json,
    [...config.path, name],
    config.notes,
  );
  const options = props.get('options');
  const hints = compact({
    label: props.text('label'),
    hint: props.text('description'),
    placeholder: props.text('placeholder'),
    readonly: props.get('readonly', 'disabled'),
    rows: props.get('rows'),
    options: Array.isArray(options)
      ? options.map((it) =>
          writeOption(isObject(it) ? { value: it['value'], label: it['label'] } : { value: it }),
        )
      : undefined,
    messages: messages((config.get('validation') as Json | undefined)?.['messages']),
    ...columns(config.get('className')),
    ...widget(props, ['type'], field),
    ...widget(config, ['type'], field),
    ...(config.get('hide') === true && { type: 'hidden' }),
  });
  [config, props].forEach(noteLeftovers);
  return hints;
}

function widget(source: SourceObject, names: string[], field: Json): Json {
  const name = source.get(...names);
  if (typeof name !== 'string' || USUAL.test(name)) return {};
  const type = WIDGETS.get(name) ?? (OURS.test(name) ? name : undefined);
  if (type === undefined) {
    source.note(
      names[0],
      `The widget "${name}" is the app's own.`,
      'Register a widget of that name; until then the usual one is drawn.',
    );
    return { widget: name };
  }
  const chooses = type === 'radio' || type === 'select';
  if (chooses && field['type'] === 'checkbox')
    return {
      type,
      options: [
        { value: true, label: 'Yes' },
        { value: false, label: 'No' },
      ],
    };
  return { type: type === 'select' && field['type'] === 'checkbox-group' ? 'multiselect' : type };
}

function columns(classes: unknown): Json {
  const { span, others } = readColumns(classes);
  return { span, classes: compact({ host: others.join(' ') || undefined }) };
}

function messages(given: unknown): Json {
  const texts = Object.entries(isObject(given) ? given : {}).filter(
    ([, text]) => typeof text === 'string',
  );
  return Object.fromEntries(
    texts.map(([keyword, text]) => [RULES.get(keyword) ?? keyword, plainText(text as string)]),
  );
}

function noteLeftovers(source: SourceObject): void {
  for (const name of Object.keys(source.leftovers())) {
    source.note(
      name,
      `The hint "${name}" has no counterpart.`,
      'Set the field\'s own properties under "x-formwright".',
    );
  }
}
