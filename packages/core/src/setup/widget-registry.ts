import { inject, Injectable, signal } from '@angular/core';
import { PACKS, PLUGINS, type WidgetSource } from './features';
import { injectOwn } from './setup';

/**
 * Finds the widget for a name: a field's `widget`, or else its `type`. Each `provideFormwright`
 * makes a registry that falls back on the one further out. Open forms follow changes.
 */
@Injectable({ providedIn: 'root' })
export class WidgetRegistry {
  private readonly outer = inject(WidgetRegistry, { skipSelf: true, optional: true });
  private readonly widgets = signal<ReadonlyMap<string, WidgetSource>>(
    new Map(
      [...injectOwn(PACKS).slice(-1), ...injectOwn(PLUGINS)].flatMap((source) =>
        Object.entries(source.widgets ?? {}),
      ),
    ),
  );
  private readonly fallback = signal<WidgetSource | undefined>(undefined);

  /** Adds a widget, or replaces the one of that name. */
  register(name: string, widget: WidgetSource): void {
    this.widgets.update((widgets) => new Map(widgets).set(name, widget));
  }

  /** Whether a widget is registered under this name. The default does not count. */
  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** The widget of this name, or else the default. */
  get(name: string): WidgetSource | undefined {
    return this.find(name) ?? this.default();
  }

  /** Sets the widget for names that have none, in place of a notice that says so. */
  setDefault(widget: WidgetSource): void {
    this.fallback.set(widget);
  }

  private find(name: string): WidgetSource | undefined {
    return this.widgets().get(name) ?? this.outer?.find(name);
  }

  private default(): WidgetSource | undefined {
    return this.fallback() ?? this.outer?.default();
  }
}
