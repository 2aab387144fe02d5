import type { Plugin } from '@formwright/core/model';
import { abpPlugin } from '../abp';
import { delonPlugin } from '../delon';
import { dynaformPlugin } from '../dynaform';
import { formlyPlugin } from '../formly';
import { jsonSchemaPlugin } from '../json-schema';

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
