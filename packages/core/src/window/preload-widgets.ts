import { effect, inject, untracked } from '@angular/core';
import type { FieldModel } from '@formwright/core/model';
import { FormHost } from '../form/form-host';
import { WidgetLoader } from '../setup/widget-loader';
import { WidgetRegistry, WRAPPER } from '../setup/widget-registry';
import { bestName, SEARCHABLE, usualNames, viewNames } from '../widgets/widget-name';

/** The widgets that those of a type are made of, or may be replaced by. */
const PARTS = new Map([
  ['map', ['text']],
  ['variant', ['radio', 'select']],
  ['datetime', ['date', 'time']],
  ['date-range', ['date']],
  ['tabs', ['group']],
  ['steps', ['group']],
]);

/**
 * Loads the widgets of unmounted fields too, as Tab and printing cannot wait for a download.
 * The app is not stable until they have come.
 */
export function preloadWidgets(): void {
  const [host, registry, loader] = [inject(FormHost), inject(WidgetRegistry), inject(WidgetLoader)];

  function namesOf(model: FieldModel, view: boolean): string[] {
    const { type, widget, json } = model;
    const asText = view && viewNames(model);
    if (asText) return [bestName(asText, registry)];
    const looks = widget === undefined ? [widget, SEARCHABLE.get(type)] : [widget];
    const own = looks.map((look) => bestName(usualNames(model, look, type), registry));
    const others = [
      ...own.map((name) => `${name}:search`),
      ...(PARTS.get(type) ?? []),
      ...('ref' in json ? ['ref'] : []),
    ];
    return [...own, ...others.filter((name) => registry.has(name))];
  }

  function load(fields: readonly FieldModel[], view: boolean): void {
    const models = new Set(fields);
    const names = new Set<string>();
    for (const model of models) {
      for (const child of model.children) models.add(child);
      for (const name of namesOf(model, view)) names.add(name);
      for (const name of model.wrappers)
        if (registry.has(WRAPPER + name)) names.add(WRAPPER + name);
    }
    for (const source of [...names].map((name) => registry.get(name)))
      if (source) loader.load(source);
  }

  effect(() => {
    const [fields, view] = [host.form()?.model.fields ?? [], host.view()];
    untracked(() => load(fields, view));
  });
}
