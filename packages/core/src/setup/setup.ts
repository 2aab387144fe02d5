import { inject, Injectable, isDevMode, type ProviderToken } from '@angular/core';
import type { ModelFactory } from '@formwright/core/model';
import {
  FORM_MODEL_MAP,
  OPTIONS,
  PACKS,
  PLUGINS,
  type BrowserPlugin,
  type FormwrightOptions,
  type Pack,
} from './features';

type ModelMap = Readonly<Record<string, ModelFactory>>;

/** What this injector itself provides for a multi token, without what outer ones do. */
export function injectOwn<T>(token: ProviderToken<readonly T[]>): readonly T[] {
  return inject(token, { self: true, optional: true }) ?? [];
}

/** A model map exists to set or replace types, so it needs no `overrides`. */
function withMaps(plugins: readonly BrowserPlugin[], maps: readonly ModelMap[]): BrowserPlugin[] {
  const all = [...plugins];
  for (const models of maps) {
    if (all.some((plugin) => plugin.models === models)) continue;
    const overrides = Object.keys(models);
    const taken = overrides.filter((type) =>
      all.some((it) => (it.models?.[type] ?? models[type]) !== models[type]),
    );
    if (taken.length && isDevMode()) {
      console.warn(
        `Formwright: FORM_MODEL_MAP replaces the custom type "${taken.join('", "')}". ` +
          'If that is meant, use a plugin that lists it in "overrides"; if not, rename one.',
      );
    }
    all.push({ name: 'FORM_MODEL_MAP', models, overrides });
  }
  return all;
}

/** The features of one `provideFormwright` call, on top of those further out. */
@Injectable({ providedIn: 'root' })
export class Setup {
  private readonly outer = inject(Setup, { skipSelf: true, optional: true });

  readonly chosen: Pack | undefined = injectOwn(PACKS).at(-1) ?? this.outer?.chosen;
  readonly plugins: readonly BrowserPlugin[] = withMaps(
    [...(this.outer?.plugins ?? []), ...injectOwn(PLUGINS)],
    injectOwn(FORM_MODEL_MAP),
  );
  readonly options: FormwrightOptions = injectOwn(OPTIONS).reduce(
    (all, options) => ({ ...all, ...options }),
    this.outer?.options ?? {},
  );

  constructor() {
    for (const kind of ['widgets', 'wrappers'] as const) this.refuseClashes(kind);
  }

  get pack(): Pack {
    if (this.chosen) return this.chosen;
    throw new Error(
      'Formwright has no UI pack. Add provideFormwright(withNative()) from @formwright/ui-native, ' +
        "or your kit's pack, to the application's providers.",
    );
  }

  /** The plugins, with model maps that were provided nearer than any `provideFormwright`. */
  pluginsWith(maps: readonly ModelMap[]): readonly BrowserPlugin[] {
    return withMaps(this.plugins, maps);
  }

  /** Registering further in is how a route overrides a widget, so only this level can clash. */
  private refuseClashes(kind: 'widgets' | 'wrappers'): void {
    const owners = new Map<string, BrowserPlugin>();
    for (const plugin of injectOwn(PLUGINS)) {
      for (const [name, widget] of Object.entries(plugin[kind] ?? {})) {
        const earlier = owners.get(name);
        owners.set(name, plugin);
        if (!earlier || earlier[kind]![name] === widget || plugin.overrides?.includes(name))
          continue;
        const [first, second] = [earlier, plugin].map((it) => `"${it.name ?? 'unnamed'}"`);
        throw new Error(
          `The plugins ${first} and ${second} both have "${name}" in their ${kind}. ` +
            `Rename one, or list "${name}" in the later one's "overrides".`,
        );
      }
    }
  }
}
