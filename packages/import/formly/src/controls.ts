import { compact, isObject, periodControl, plainText, unquoted, type Json } from '../../dialect';
import { controlType, INPUT_TYPES } from './control-types';
import type { Draft } from './draft';
import { translate } from './expression/translate';
import { checkboxes, options } from './options';

const CHOICES = /^(select|multiselect|radio|checkbox-group)$/;
const MATERIAL = ['appearance', 'floatLabel', 'color', 'labelPosition', 'hideRequiredMarker'];

/** The type of an input, and the properties that go with it. */
export function control(draft: Draft): Json {
  const { source } = draft;
  const type = controlType(source);
  if (type === 'group') {
    source.props.get('type');
    return { type, fields: checkboxes(draft) };
  }
  const script = source.form.shapeAt(source.place)?.computed;
  const attributes = source.props.get('attributes');
  const { autocomplete, ...others } = isObject(attributes) ? attributes : { attributes };
  if (Object.values(others).some((it) => it !== undefined)) {
    draft.meta['attributes'] = attributes;
    const what = 'HTML attributes other than "autocomplete" are only kept in "meta".';
    source.props.note('attributes', what, 'Use a custom widget if you need them.');
  }
  return {
    type: type ?? source.type,
    placeholder: draft.text('placeholder'),
    prefix: addon(draft, 'addonLeft'),
    suffix: addon(draft, 'addonRight'),
    autocomplete,
    computed: script && translate(script, draft.place, 'formula')?.code,
    ...(type ? builtIn(draft, type) : custom(draft)),
  };
}

function builtIn(draft: Draft, type: string): Json {
  const { props } = draft.source;
  const material = compact(Object.fromEntries(MATERIAL.map((name) => [name, props.get(name)])));
  const field: Json = { props: compact({ material }), ...variety(draft) };
  if (CHOICES.test(type)) {
    props.get('multiple');
    field['options'] = options(draft);
  }
  if (draft.source.type === 'datetime') props.get('presentation');
  if (type === 'textarea') field['rows'] = unquoted(props.get('rows'));
  if (/^(number|integer|slider)$/.test(type)) {
    const step = unquoted(props.get('step'));
    field['step'] = step === 'any' ? undefined : step;
  }
  if (type === 'file') {
    field['accept'] = props.get('accept');
    field['multiple'] = props.get('multiple');
  }
  return field;
}

/** What the HTML input type adds to the choice of a type. */
function variety({ source: { type, props } }: Draft): Json {
  const name = props.get('type') ?? '';
  if ((type !== 'input' && type !== 'string') || name === '') return {};
  if (name === 'email' || name === 'url') return { widget: name };
  const period = periodControl(props, 'type', name as string);
  if (period) return period;
  if (!INPUT_TYPES.has(name as string)) {
    const what = `${JSON.stringify(name)} is no input type, so this is a text box.`;
    props.note('type', what, 'Check its spelling.');
  }
  return {};
}

function custom(draft: Draft): Json {
  const { source } = draft;
  if (!source.notes.provides('models', source.type!)) {
    source.note(
      'type',
      `"${source.type}" is the app's own type, and keeps its name and its props.`,
      'Unless a built-in type has that name, register a plugin that has a model for it.',
    );
  }
  // Options that are read through other names would mean nothing to a model that extends a choice.
  const renamed = ['valueProp', 'labelProp'].some((name) => name in source.props.json);
  return renamed || source.scripts.has('props.options') ? { options: options(draft) } : {};
}

function addon({ source: { props }, meta }: Draft, name: string): string | undefined {
  const given = props.get(name);
  if (given === undefined) return undefined;
  const { text, ...others } = isObject(given) ? given : { text: undefined, given };
  if (Object.keys(others).length) {
    meta[name] = given;
    props.note(
      name,
      'Only the text of an addon is shown.',
      'Use a wrapper for an icon or a button.',
    );
  }
  return typeof text === 'string' ? plainText(text) : undefined;
}

/** A stored value, or a bound, as a field of this type holds it. */
export function toValue(type: unknown, value: unknown): unknown {
  if (/^(number|integer|slider)$/.test(String(type))) return unquoted(value);
  if (/^(text|tel|textarea)$/.test(String(type)) && typeof value === 'number') return String(value);
  const isInstant = typeof value === 'string' && /^\d{4}-\d\d-\d\dT/.test(value);
  if (type === 'datetime' && isInstant) return value.replace(/(\.\d+)?Z?$/, '');
  return type === 'date' && isInstant ? value.slice(0, 10) : value;
}
