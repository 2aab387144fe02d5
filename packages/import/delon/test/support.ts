import { createForm, parseForm, validateSubmission } from '@formwright/core/model';
import fc from 'fast-check';
import { convert, ImportError } from '../../dialect';

const listed = (errors) => errors.map(({ path, type }) => `${path.join('.')}:${type}`);

/** Ways to try a dialect's output as an app would. */
export function trial(dialect) {
  const imported = (json, options = {}) => convert(dialect, json, options);
  const model = (json, options?) =>
    parseForm(imported(json, options).definition, {
      plugins: [dialect.plugin ?? {}, ...(options?.plugins ?? [])],
      unknownTypes: 'placeholder',
    });
  return {
    fields: (json, options?) => imported(json, options).definition.fields,
    notes: (json, options?) => imported(json, options).notes.map((it) => it.path.join('.')),
    open: (json, options?) => createForm(model(json, options), options),
    errors: (form) => listed(form.errors()),
    messages: (form) => form.errors().map((it) => it.message),
    async submit(json, data) {
      const { value, errors } = await validateSubmission(model(json), data);
      return { value, errors: listed(errors) };
    },
    /** The first failure, other than an `ImportError`, when parts of a form are overwritten. */
    mutate(json, numRuns = 300) {
      const paths = pathsIn(json);
      const words = [...new Set(paths.map((it) => String(it.at(-1)))), '__proto__', 'toString'];
      const parts = paths.map((path) => path.reduce((at, step) => at[step], json));
      const junk = fc.oneof(
        fc.constantFrom(null, true, false, -1, 0.5, 1e21, '', '{{', '(', [], [null], [[]], {}),
        fc.constantFrom(...words, ...parts, { toString: 1 }, [{ toString: 1 }]),
      );
      const edit = fc.tuple(fc.constantFrom(...paths), fc.option(fc.constantFrom(...words)), junk);
      const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
        const copy = structuredClone(json);
        for (const [path, name, value] of edits) {
          const holder = path.slice(0, -1).reduce((at, step) => at?.[step], copy);
          if (typeof holder !== 'object' || !holder) continue;
          const keys = Array.isArray(holder) ? [0] : [path.at(-1), name ?? []].flat();
          const descriptor = { enumerable: true, writable: true, configurable: true };
          const key = keys[String(name).length % keys.length];
          Object.defineProperty(holder, key, { ...descriptor, value: structuredClone(value) });
        }
        try {
          createForm(model(copy)).errors();
        } catch (error) {
          if (!(error instanceof ImportError)) throw error;
        }
      });
      return fc.check(property, { seed: 20261, numRuns }).errorInstance;
    },
  };
}

function pathsIn(json) {
  if (typeof json !== 'object' || !json) return [];
  return Object.keys(json).flatMap((key) => [
    [key],
    ...pathsIn(json[key]).map((it) => [key, ...it]),
  ]);
}
