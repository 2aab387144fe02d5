import { readText } from '@formwright/core/model';
import { importForm, needsImport, readInput, type Note } from '@formwright/import';
import { signature } from '@formwright/plugin-signature';
import { lookup } from './plugins/lookup';

/** The gallery's forms, by their path below `/forms`. */
export const EXAMPLES: ReadonlyMap<string, string> = new Map([
  ['onboarding', 'New employee'],
  ['purchase-order', 'Purchase order'],
  ['mobile-signup', 'Sign-up'],
  ['delivery', 'Options from a server'],
  ['membership', 'Checks and uploads on a server'],
  ['all-widgets', 'Every widget'],
  ['imported/ng-dynamic-forms', 'From ng-dynamic-forms'],
  ['imported/json-schema', 'From a JSON Schema'],
]);

export async function fetchBytes(address: string): Promise<Uint8Array> {
  const url = new URL(address, location.href);
  if (url.origin !== location.origin) {
    throw new Error(
      `${address} is on another origin. Give a path on this server, such as /forms/onboarding.json.`,
    );
  }
  const response = await fetch(url, { mode: 'same-origin' });
  if (!response.ok)
    throw new Error(`${address} answered with status ${response.status}. Check the path.`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function fetchText(address: string): Promise<string> {
  return readText(await fetchBytes(address));
}

export interface Source {
  readonly definition: unknown;
  readonly notes: readonly Note[];
  readonly value?: unknown;
}

/** A definition as it is, or a form in another format once it is imported. */
export function toDefinition(
  input: string | Uint8Array,
  choices: Parameters<typeof importForm>[1] = {},
): Source {
  const options = { ...choices, plugins: [signature, lookup] };
  const foreign = choices.from !== undefined || needsImport(input, options);
  return foreign ? importForm(input, options) : { definition: readInput(input), notes: [] };
}
