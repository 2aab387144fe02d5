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

/** A field that is drawn this many milliseconds after a failure calls the loader again. */
const RETRY_AFTER = 3000;

/** Calls each lazy loader once, however many fields use it. */
@Injectable({ providedIn: 'root' })
export class WidgetLoader {
  private readonly tasks = inject(PendingTasks);
  private readonly errors = inject(ErrorHandler);
  private readonly loaded = new WeakMap<WidgetSource, Signal<Loaded>>();
  private readonly failedAt = new WeakMap<WidgetSource, number>();

  load(source: WidgetSource): Loaded {
    let loaded = this.loaded.get(source);
    const retry = Date.now() - (this.failedAt.get(source) ?? Infinity) > RETRY_AFTER;
    if (retry) this.failedAt.delete(source);
    if (!loaded || retry) this.loaded.set(source, (loaded = untracked(() => this.start(source))));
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
        this.failedAt.set(source, Date.now());
        this.errors.handleError(error);
      }
    });
    return loaded;
  }
}
