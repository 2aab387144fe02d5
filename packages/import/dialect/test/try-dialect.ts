import { createForm, parseForm, validateSubmission } from '@formwright/core/model';
import { convert, ImportError } from '..';
import fc from 'fast-check';

/** Imports a form and runs it. */
export function tryDialect(dialect, input, options = {}) {
  const { definition, notes } = convert(dialect, input, options);
  const plugins = [dialect.plugin ?? {}, ...(options.plugins ?? [])];
  const model = parseForm(definition, { plugins, unknownTypes: 'placeholder' });
  const form = createForm(model, options.run);
  const named = (errors) => errors.map(({ path, type }) => `${path.join('.')}:${type}`);
  return {
    definition,
    fields: definition.fields,
    form,
    notes,
    noted: notes.map((note) => note.path.join('.')),
    warnings: model.warnings,
    errors: () => named(form.errors()),
    messages: () => form.errors().map((error) => error.message),
    refused: async (data) => named((await validateSubmission(model, data)).errors),
  };
}

function places(json, path = []) {
  const inside = json && typeof json === 'object' ? Object.keys(json) : [];
  return inside.flatMap((key) => [[...path, key], ...places(json[key], [...path, key])]);
}

/** The first fault, other than an ImportError, that damaged copies of a sample lead to. */
export function faultAfterDamage(dialect, sample) {
  const paths = places(sample);
  const at = (json, path) => path.reduce((holder, key) => holder?.[key], json);
  const junk = fc.oneof(
    fc.constantFrom(null, true, false, 0, -1, 1.5, 1e9, '', '{{', '(', 'a.b', '__proto__', 'ref'),
    fc.constantFrom([], [null], [[]], {}, { toString: 1 }, [{ toString: 1 }], 'javascript:x'),
    fc.constantFrom(...paths).map((path) => at(sample, path)),
  );
  const name = fc.constantFrom('__proto__', 'meta', 'fields', ...paths.map((path) => path.at(-1)));
  const edit = fc.tuple(fc.constantFrom(...paths), fc.option(name, { freq: 2 }), junk);
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
    const json = structuredClone(sample);
    for (const [path, other, value] of edits) {
      const holder = at(json, path.slice(0, -1));
      if (!holder || typeof holder !== 'object' || holder === Object.prototype) continue;
      const key = Array.isArray(holder) ? path.at(-1) : (other ?? path.at(-1));
      const cell = { enumerable: true, configurable: true, writable: true };
      Object.defineProperty(holder, key, { ...cell, value: structuredClone(value) });
    }
    dialect.recognises(json);
    try {
      tryDialect(dialect, json).errors();
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
    }
  });
  const { errorInstance, counterexample } = fc.check(property, { seed: 20261, numRuns: 300 });
  return errorInstance && `${errorInstance} after ${JSON.stringify(counterexample)}`;
}

const FORMS = {
  'ng-dynamic-forms': [{ type: 'INPUT', id: 'a', name: 'a', label: 'A' }],
  formly: [{ key: 'a', name: 'a', type: 'select', props: { label: 'A' } }],
  'formly 5': [{ key: 'a', type: 'textarea', templateOptions: { label: 'A' } }],
  delon: { properties: { name: { type: 'string', ui: 'textarea' } } },
  dynaform: {
    id: 'f',
    options: { group: [{ id: 'a', key: 'a', modelType: 'form:value', controlType: 'type:input' }] },
  },
  'dyn-forms': { controls: [{ control: 'INPUT', name: 'a', params: { label: 'A' } }] },
  'json-schema': { type: 'object', properties: {}, examples: [{ propertyName: 'a' }] },
  formwright: { fields: [{ type: 'text', key: 'a', label: 'A' }] },
  'formwright list': [
    { type: 'text', key: 'a', label: 'A', span: 6 },
    { type: 'template', name: 't' },
  ],
  incrudable: [{ propertyName: 'a', name: 'a', label: 'A', type: 'date' }],
  abp: [{ key: 'a', type: 'text', label: 'A', order: 1 }],
  iwe7: [{ name: 'a', label: 'A' }],
  rows: [{ fieldName: 'a', fieldType: 'TextBox' }],
  questions: [{ key: 'a', label: 'A', controlType: 'textbox', type: 'email', order: 1 }],
  data: [{ name: 'Ada', age: 36 }],
  empty: [],
  scalar: null,
};

/** The formats whose sample a dialect takes for its own. */
export function recognisedBy(dialect) {
  return Object.keys(FORMS).filter((name) => dialect.recognises(FORMS[name]));
}
