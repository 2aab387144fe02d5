import { ARITY } from '../expression/functions';
import { own } from '../json/json';
import { BUILT_IN_MODELS } from '../models/built-in-models';
import { NAMED, type Plugin } from '../plugin';
import { BUILT_IN_RULES } from '../validation/built-in-rules';
import type { ProblemList } from './problem-list';

const BUILT_IN: Partial<Record<(typeof NAMED)[number], object>> = {
  models: BUILT_IN_MODELS,
  validators: { ...BUILT_IN_RULES, expression: true },
  functions: ARITY,
};

/** Reports the names that a plugin takes over without saying so. */
export function checkPlugins(plugins: readonly Plugin[], problems: ProblemList): void {
  const title = (plugin: Plugin): string =>
    plugin.name ? `the plugin "${plugin.name}"` : `plugin ${plugins.indexOf(plugin) + 1}`;

  for (const kind of NAMED) {
    const owners = new Map<string, Plugin>();
    for (const plugin of plugins) {
      for (const [name, thing] of Object.entries<unknown>(plugin[kind] ?? {})) {
        const earlier = owners.get(name);
        owners.set(name, plugin);
        if (plugin.overrides?.includes(name) || own<unknown>(earlier?.[kind], name) === thing)
          continue;
        if (!earlier && !Object.hasOwn(BUILT_IN[kind] ?? {}, name)) continue;
        const fault = `Both ${earlier ? title(earlier) : 'Formwright'} and ${title(plugin)} have "${name}" in their ${kind}.`;
        const remedy = `Rename one, or list "${name}" in the later one's "overrides".`;
        // A name that a later release builds in must not break the plugins that have it already.
        problems.add('name-clash', [], fault, remedy, earlier ? 'error' : 'warning');
      }
    }
  }
}
