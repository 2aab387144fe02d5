import type { Template } from '../expression/template';
import type { ModelReader } from '../parse/model-reader';
import { quote } from '../parse/problem';

/** Reads a URL that may hold `{{ expressions }}`. Its origin is checked when it is used. */
export function readUrl(read: ModelReader, name: string): Template | undefined {
  const source = read.string(name);
  if (source === undefined) return undefined;
  const sample = source.split('{{')[0];
  const base = 'https://base.invalid/';
  // The URL parser decides, as it ignores white space that would hide "javascript:" from a test.
  if (URL.canParse(sample, base) && !/^https?:$/.test(new URL(sample, base).protocol)) {
    const remedy = 'Use a path such as "/api/items", or an http or https URL.';
    return read.problem(name, `${quote(source)} is not a web address.`, remedy);
  }
  return read.text(name)!.templates[''];
}
