import {
  ErrorHandler,
  inject,
  Injectable,
  PendingTasks,
  reflectComponentType,
  signal,
  untracked,
  type Signal,
  type Type,
} from '@angular/core';
import type { WidgetSource } from './features';

/** A widget's class, the reason why there is none, or nothing while it loads. */
export type Loaded = Type<unknown> | Error | undefined;

/** Calls each lazy loader once, however many fields use it. */
@Injectable({ providedIn: 'root' })
export class WidgetLoader {
  private readonly tasks = inject(PendingTasks);
  private readonly errors = inject(ErrorHandler);
  private readonly loaded = new WeakMap<WidgetSource, Signal<Loaded>>();

  load(source: WidgetSource): Loaded {
    let loaded = this.loaded.get(source);
    if (!loaded) this.loaded.set(source, (loaded = untracked(() => this.start(source))));
    return loaded();
  }

  private start(source: WidgetSource): Signal<Loaded> {
    if (reflectComponentType(source as Type<unknown>)) return signal(source as Type<unknown>);
    const loaded = signal<Loaded>(undefined);
    this.tasks.run(async () => {
      try {
        const type = await (source as () => Promise<Type<unknown>>)();
        if (!type || !reflectComponentType(type)) throw new Error('its loader gave no component');
        loaded.set(type);
      } catch (error) {
        loaded.set(error instanceof Error ? error : new Error(String(error)));
        // The next field that is drawn tries again.
        this.loaded.delete(source);
        this.errors.handleError(error);
      }
    });
    return loaded;
  }
}
