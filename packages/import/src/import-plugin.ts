import type { Plugin } from '@formwright/core/model';
import { abpPlugin } from '@formwright/import/abp';
import { delonPlugin } from '@formwright/import/delon';
import { dynaformPlugin } from '@formwright/import/dynaform';
import { formlyPlugin } from '@formwright/import/formly';
import { jsonSchemaPlugin } from '@formwright/import/json-schema';

function joined(...plugins: Plugin[]): Plugin {
  const parts = (['models', 'validators', 'functions', 'optionSources', 'messages'] as const).map(
    (part) =>
      [part, Object.assign({}, ...plugins.map((plugin) => plugin[part])) as object] as const,
  );
  return { name: 'import', ...Object.fromEntries(parts) };
}

/**
 * What imported definitions need at run time. Pass it to `parseForm` and `withPlugin` wherever
 * they are used. It brings none of the converters into a bundle.
 */
export const importPlugin: Plugin = /* @__PURE__ */ joined(
  abpPlugin,
  delonPlugin,
  dynaformPlugin,
  formlyPlugin,
  jsonSchemaPlugin,
);
