import { inject, Injectable, signal } from '@angular/core';
import { PACKS, PLUGINS, type WidgetLooks, type WidgetSource } from './features';
import { injectOwn, Setup } from './setup';

/** Wrappers share the registry, under names that no type can have by accident. */
export const WRAPPER = 'wrapper:';

/**
 * Finds the widget for a name: a field's `widget`, or else its `type`. Each `provideFormwright`
 * makes a registry that falls back on the one further out. Open forms follow changes.
 */
@Injectable({ providedIn: 'root' })
export class WidgetRegistry {
  private readonly outer = inject(WidgetRegistry, { skipSelf: true, optional: true });
  private readonly pack = inject(Setup).chosen?.name;
  private readonly widgets = signal<ReadonlyMap<string, WidgetSource | WidgetLooks>>(
    new Map([
      ...Object.entries(injectOwn(PACKS).at(-1)?.widgets ?? {}),
      ...injectOwn(PLUGINS).flatMap(({ widgets, wrappers }) => [
        ...Object.entries(widgets ?? {}),
        ...Object.entries(wrappers ?? {}).map(([name, it]) => [WRAPPER + name, it] as const),
      ]),
    ]),
  );
  private readonly fallback = signal<WidgetSource | undefined>(undefined);

  /** Adds a widget, or one for each pack, in place of any of that name. */
  register(name: string, widget: WidgetSource | WidgetLooks): void {
    this.widgets.update((widgets) => new Map(widgets).set(name, widget));
  }

  /** Whether a widget is registered under this name. The default does not count. */
  has(name: string): boolean {
    return this.find(name, this.pack) !== undefined;
  }

  /** The widget of this name in the active pack, or else the default. */
  get(name: string): WidgetSource | undefined {
    return this.find(name, this.pack) ?? this.default();
  }

  /** Sets the widget for names that have none, in place of a notice that says so. */
  setDefault(widget: WidgetSource): void {
    this.fallback.set(widget);
  }

  private find(name: string, pack = 'default'): WidgetSource | undefined {
    const entry = this.widgets().get(name);
    const source = typeof entry === 'object' ? (entry[pack] ?? entry['default']) : entry;
    return source ?? this.outer?.find(name, pack);
  }

  private default(): WidgetSource | undefined {
    return this.fallback() ?? this.outer?.default();
  }
}
