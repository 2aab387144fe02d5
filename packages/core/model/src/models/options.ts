import type { Expression } from '../expression/expression';
import type { Template, Text } from '../expression/template';
import { isList, isObject, own, type Path } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import { quote } from '../parse/problem';
import type { OptionSource } from '../plugin';
import { readUrl } from './url';

/** An option as the definition gives it. One with `children` and no value is only a heading. */
export interface StaticOption {
  readonly value: unknown;
  readonly label: Text | undefined;
  readonly disabled: boolean;
  readonly group: Text | undefined;
  readonly children: readonly StaticOption[] | undefined;
}

export interface RemoteOptions {
  readonly url: Template | undefined;
  readonly source: string | undefined;
  readonly provider: OptionSource | undefined;
  readonly params: Readonly<Record<string, Expression>>;
  readonly itemsPath: Path;
  readonly valueKey: string | undefined;
  readonly labelKey: string;
}

export function readStaticOptions(read: ModelReader, name: string): StaticOption[] {
  const path = read.pathOf(name);
  return (read.list(name) ?? []).flatMap((entry, index): StaticOption[] => {
    if (isObject(entry)) return [readOption(read.nested(entry, [...path, index]))];
    if (!isList(entry)) {
      return [
        { value: entry, label: undefined, disabled: false, group: undefined, children: undefined },
      ];
    }
    const remedy = 'Write it as {"value": ..., "label": "..."}.';
    read.report('invalid-property', [...path, index], `${quote(entry)} is not an option.`, remedy);
    return [];
  });
}

function readOption(read: ModelReader): StaticOption {
  const value = read.any('value');
  const children = read.list('children') && readStaticOptions(read, 'children');
  if (value === undefined && !children) read.require('value', 'Add the value that is stored.');
  return {
    value,
    label: read.text('label'),
    disabled: read.boolean('disabled') ?? false,
    group: read.text('group'),
    children,
  };
}

export function readRemoteOptions(field: ModelReader): RemoteOptions {
  const read = field.object('options', { variables: ['$search'] })!;
  const url = readUrl(read, 'url');
  const source = read.string('source');
  if (((read.any('url') ?? null) === null) === (source === undefined)) {
    const remedy = 'Give it one of the two, or make "options" a list.';
    field.problem('options', 'Options that are loaded need either "url" or "source".', remedy);
  }

  const { plugin, problems } = read.site.parser;
  const provider = source === undefined ? undefined : own(plugin.optionSources, source);
  if (source !== undefined && !provider) {
    // Only a warning: a server checks submissions without ever loading options.
    const otherwise = 'Add it to the "optionSources" of a plugin.';
    const remedy = problems.suggest(source, Object.keys(plugin.optionSources), otherwise);
    const fault = `There is no option source ${quote(source)}.`;
    read.report('unknown-name', read.pathOf('source'), fault, remedy, 'warning');
  }
  return {
    url,
    source,
    provider,
    params: read.record('params', (params, name) => params.expression(name)),
    itemsPath: read.string('itemsPath')?.split('.').filter(Boolean) ?? [],
    valueKey: read.string('valueKey'),
    labelKey: read.string('labelKey') ?? 'label',
  };
}
