import { createForm, DefinitionError, parseForm } from '@formwright/core/model';

export const text = (key, more = {}) => ({ type: 'text', key, ...more });
export const number = (key, more = {}) => ({ type: 'number', key, ...more });
export const checkbox = (key, more = {}) => ({ type: 'checkbox', key, ...more });
export const group = (key, fields, more = {}) => ({ type: 'group', key, fields, ...more });
export const rows = (key, fields, more = {}) => ({
  type: 'array',
  key,
  item: { type: 'group', fields },
  ...more,
});

export function formOf(definition, { plugins = [], ...options } = {}) {
  return createForm(parseForm(definition, { plugins }), options);
}

/** Errors as "path:type", which keeps expectations on one line. */
export const brief = (errors) => errors.map(({ path, type }) => `${path.join('.')}:${type}`);

export function problemsOf(definition, options?) {
  try {
    return parseForm(definition, options).warnings;
  } catch (error) {
    if (error instanceof DefinitionError) return error.problems;
    throw error;
  }
}

export const codesOf = (definition, options?) =>
  problemsOf(definition, options).map(({ path, code }) => `${path.join('.')}:${code}`);

/** Lets every promise that can settle do so. */
export const drain = () => new Promise((resolve) => setImmediate(resolve));

/** A function whose calls stay open until the test answers them. */
export function deferredCalls() {
  const calls = [];
  const call = (...values) =>
    new Promise((resolve, reject) => {
      const settle = (how) => (result) => (how(result), drain());
      calls.push({ values, resolve: settle(resolve), reject: settle(reject) });
    });
  return { calls, call };
}

export function fakeServer() {
  const { calls, call } = deferredCalls();
  return {
    transport: call,
    requests: () => calls.map(({ values }) => values[0]),
    urls: () => calls.map(({ values }) => values[0].url),
    answer: (index, body, status = 200) => calls[index].resolve({ status, body }),
    drop: (index) => calls[index].reject(new Error('offline')),
  };
}
