import { inject, Injectable, type ProviderToken } from '@angular/core';
import type { ModelFactory, Plugin } from '@formwright/core/model';
import {
  FORM_MODEL_MAP,
  OPTIONS,
  PACKS,
  PLUGINS,
  type FormwrightOptions,
  type Pack,
} from './features';

/** What this injector itself provides for a multi token, without what outer ones do. */
export function injectOwn<T>(token: ProviderToken<readonly T[]>): readonly T[] {
  return inject(token, { self: true, optional: true }) ?? [];
}

/** The features of one `provideFormwright` call, on top of those further out. */
@Injectable({ providedIn: 'root' })
export class Setup {
  private readonly outer = inject(Setup, { skipSelf: true, optional: true });
  private readonly chosen: Pack | undefined = injectOwn(PACKS).at(-1) ?? this.outer?.chosen;

  readonly plugins: readonly Plugin[] = [
    ...(this.outer?.plugins ?? []),
    ...injectOwn(PLUGINS),
    ...injectOwn(FORM_MODEL_MAP).map((models) => ({ models })),
  ];
  readonly options: FormwrightOptions = injectOwn(OPTIONS).reduce(
    (all, options) => ({ ...all, ...options }),
    this.outer?.options ?? {},
  );

  get pack(): Pack {
    if (this.chosen) return this.chosen;
    throw new Error(
      'Formwright has no UI pack. Add provideFormwright(withNative()) from @formwright/ui-native, ' +
        "or your kit's pack, to the application's providers.",
    );
  }

  /** The plugins, with model maps that were provided nearer than any `provideFormwright`. */
  pluginsWith(maps: readonly Readonly<Record<string, ModelFactory>>[]): readonly Plugin[] {
    const known = new Set(this.plugins.map((plugin) => plugin.models));
    return [...this.plugins, ...maps.filter((it) => !known.has(it)).map((models) => ({ models }))];
  }
}
