import { effect, inject, NgZone, untracked } from '@angular/core';
import type { FieldModel } from '@formwright/core/model';
import { FormHost } from '../form/form-host';
import { WidgetLoader } from '../setup/widget-loader';
import { WidgetRegistry, WRAPPER } from '../setup/widget-registry';

/** Long enough to leave the network to what the first screen needs, in milliseconds. */
const DELAY = 200;

/** The widgets that those of a type are made of, or may be replaced by. */
const PARTS = new Map([
  ['map', ['text']],
  ['variant', ['radio', 'select']],
  ['datetime', ['date', 'time']],
  ['date-range', ['date']],
  ['tabs', ['group']],
  ['steps', ['group']],
]);

/** Loads the widgets of unmounted fields too. Tab and printing cannot wait for a download. */
export function preloadWidgets(): void {
  const [host, registry, loader, zone] = [
    inject(FormHost),
    inject(WidgetRegistry),
    inject(WidgetLoader),
    inject(NgZone),
  ];

  function load(fields: readonly FieldModel[]): void {
    const models = new Set(fields);
    const names = new Set<string>();
    for (const { type, widget, wrappers, children, json } of models) {
      for (const child of children) models.add(child);
      const own = widget !== undefined && registry.has(widget) ? widget : type;
      for (const name of [
        own,
        `${own}:search`,
        ...(PARTS.get(type) ?? []),
        ...wrappers.map((it) => WRAPPER + it),
      ])
        names.add(name);
      if ('ref' in json) names.add('ref');
    }
    for (const name of names) if (registry.has(name)) loader.load(registry.get(name)!);
  }

  effect((onCleanup) => {
    const fields = host.view() ? [] : (host.form()?.model.fields ?? []);
    const timer = untracked(() =>
      zone.runOutsideAngular(() => setTimeout(() => load(fields), DELAY)),
    );
    onCleanup(() => clearTimeout(timer));
  });
}
