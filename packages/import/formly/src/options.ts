import type { Path } from '@formwright/core/model';
import { compact, isObject, plainText, SourceObject, type Json } from '../../dialect';
import { textOf, type Draft } from './draft';

type Names = Record<'label' | 'value' | 'disabled' | 'group', string>;

function readNames({ source: { props } }: Draft): Names {
  const name = (part: string): string => {
    const given = props.get(`${part}Prop`);
    return typeof given === 'string' && given ? given : part;
  };
  return {
    label: name('label'),
    value: name('value'),
    disabled: name('disabled'),
    group: name('group'),
  };
}

/** The options of a choice: a list, or a source if an expression gives them. */
export function options(draft: Draft): Json[] | Json {
  const fixed = fixedOptions(draft);
  const items = draft.script('props.options', 'value');
  if (!items) return fixed;
  const { label, value } = readNames(draft);
  return {
    source: 'formlyOptions',
    params: { items: items.code },
    valueKey: value,
    labelKey: label,
  };
}

export function fixedOptions(draft: Draft): Json[] {
  const { props } = draft.source;
  const names = readNames(draft);
  const read = (list: readonly unknown[], path: Path): Json[] =>
    list.flatMap((json, index) => {
      if (!isObject(json)) return [{ value: json }];
      const option = new SourceObject(json, [...path, index], props.notes);
      const label = textOf(option, names.label);
      const group = option.get(names.group);
      if (Array.isArray(group)) {
        return [compact({ label, children: read(group, [...option.path, names.group]) })];
      }
      if (!Object.hasOwn(json, names.value)) {
        const what = `The option has no "${names.value}", so it was left out.`;
        props.notes.add(option.path, what, 'Add it, or correct "valueProp".');
        return [];
      }
      const disabled = Boolean(option.get(names.disabled)) || undefined;
      const rest = compact({ label, disabled, group: textOf(option, names.group) });
      return [{ value: json[names.value], ...rest }];
    });
  const list = props.get('options') ?? [];
  if (Array.isArray(list)) return read(list, [...props.path, 'options']);
  props.note(
    'options',
    'The options are not a list, so they were left out.',
    'List them, or load them from a "url" or a "source".',
  );
  return [];
}

/** A `multicheckbox` holds an object of booleans by option value. */
export function checkboxes(draft: Draft): Json[] {
  const flatten = (list: Json[]): Json[] =>
    list.flatMap((it) => (it['children'] ? flatten(it['children'] as Json[]) : [it]));
  return flatten(fixedOptions(draft)).map(({ value, label, disabled }) => {
    const key = typeof value === 'object' ? JSON.stringify(value) : String(value);
    const field = compact({ type: 'checkbox', key, label: label ?? plainText(key), disabled });
    draft.source.notes.origin(field, [...draft.source.props.path, 'options']);
    return field;
  });
}
