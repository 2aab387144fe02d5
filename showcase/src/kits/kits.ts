import {
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  resource,
  type ResourceRef,
} from '@angular/core';
import { provideFormwright, type FormwrightFeature } from '@formwright/core';

/** A pack, with the global stylesheet that an app using its kit would have. */
export interface Kit {
  readonly label: string;
  readonly load: () => Promise<FormwrightFeature>;
  readonly stylesheet?: string;
  readonly darkStylesheet?: string;
}

const native = (preset?: 'bootstrap' | 'foundation') => () =>
  import('@formwright/ui-native').then((it) => it.withNative({ preset }));

export const KITS: ReadonlyMap<string, Kit> = new Map<string, Kit>([
  ['native', { label: 'Plain HTML', load: native() }],
  [
    'material',
    {
      label: 'Material',
      stylesheet: 'kit-material.css',
      load: () => import('@formwright/ui-material').then((it) => it.withMaterial()),
    },
  ],
  [
    'ant',
    {
      label: 'Ant Design',
      stylesheet: 'kit-ant.css',
      darkStylesheet: 'kit-ant-dark.css',
      load: () => import('./ant').then((it) => it.feature()),
    },
  ],
  ['primeng', { label: 'PrimeNG', load: () => import('./primeng').then((it) => it.feature()) }],
  [
    'bootstrap',
    {
      label: 'Plain HTML with Bootstrap',
      stylesheet: 'kit-bootstrap.css',
      load: native('bootstrap'),
    },
  ],
  [
    'foundation',
    {
      label: 'Plain HTML with Foundation',
      stylesheet: 'kit-foundation.css',
      load: native('foundation'),
    },
  ],
]);

/** Makes a kit's stylesheet the only one in the page, once it has loaded. */
async function useStylesheet(href: string | undefined): Promise<void> {
  const old = [...document.querySelectorAll('link[data-kit]')];
  if (href) {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    link.dataset['kit'] = '';
    document.head.prepend(link);
    await new Promise((resolve) => (link.onload = link.onerror = resolve));
  }
  for (const link of old) link.remove();
}

/** Loads the chosen kit, and gives an injector under which forms are drawn in it. */
export function injectKit(
  params: () => { name: string; dark: boolean },
): ResourceRef<EnvironmentInjector | undefined> {
  const parent = inject(EnvironmentInjector);
  return resource({
    params,
    loader: async ({ params: { name, dark }, abortSignal }) => {
      const kit = KITS.get(name);
      if (!kit)
        throw new Error(`There is no pack "${name}". Use one of: ${[...KITS.keys()].join(', ')}.`);
      const feature = await kit.load();
      abortSignal.throwIfAborted();
      document.documentElement.classList.toggle('dark', dark);
      document.documentElement.dataset['bsTheme'] = dark ? 'dark' : 'light';
      await useStylesheet((dark && kit.darkStylesheet) || kit.stylesheet);
      return createEnvironmentInjector(provideFormwright(feature), parent);
    },
  });
}
