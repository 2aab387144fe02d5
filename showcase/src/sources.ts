import { readJson } from '@formwright/core/model';
import { detectDialects, importForm, type Note } from '@formwright/import';

/** The gallery's forms, by their path below `/forms`. */
export const EXAMPLES: ReadonlyMap<string, string> = new Map([
  ['onboarding', 'New employee'],
  ['purchase-order', 'Purchase order'],
  ['mobile-signup', 'Sign-up'],
  ['delivery', 'Options from a server'],
  ['all-widgets', 'Every widget'],
  ['imported/ng-dynamic-forms', 'From ng-dynamic-forms'],
]);

export async function fetchText(address: string): Promise<string> {
  const url = new URL(address, location.href);
  if (url.origin !== location.origin) {
    throw new Error(
      `${address} is on another origin. Give a path on this server, such as /forms/onboarding.json.`,
    );
  }
  const response = await fetch(url, { mode: 'same-origin' });
  if (!response.ok)
    throw new Error(`${address} answered with status ${response.status}. Check the path.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  return JSON.stringify(readJson(bytes), null, 2);
}

/** Text that is not JSON is passed on as it is: the form says what is wrong with it. */
export function toDefinition(text: string): { definition: unknown; notes: readonly Note[] } {
  let json: unknown;
  try {
    json = readJson(text);
  } catch {
    return { definition: text, notes: [] };
  }
  return detectDialects(json).length ? importForm(json) : { definition: json, notes: [] };
}
