import { readdirSync, readFileSync } from 'node:fs';
import { parseForm } from '@formwright/core/model';
import {
  detectDialects,
  ImportError,
  importForm,
  importPlugin,
  type DialectName,
} from '@formwright/import';
import { Tally } from './tally';

/** The names of the forms in a file; one without a name if it holds just one. */
function formsIn(bytes: Uint8Array): readonly (string | undefined)[] {
  try {
    importForm(bytes);
    return [undefined];
  } catch (error) {
    if (error instanceof ImportError && error.forms.length) return error.forms;
    throw error;
  }
}

/** Every form in a folder has to be detected, and to parse with no warning but about an app's own type. */
export function foreignForms(folder: string, format: DialectName): Tally {
  const tally = new Tally();
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((it) =>
    it.endsWith('.json'),
  )) {
    const bytes = readFileSync(`${folder}/${file}`);
    // Sample data and option lists lie beside the forms.
    if (!/"(type|fieldGroup|template|properties)"\s*:/.test(bytes.toString())) continue;
    const [detected] = detectDialects(bytes);
    for (const form of formsIn(bytes)) {
      const { definition } = importForm(bytes, { from: format, form });
      const { warnings } = parseForm(definition as unknown, {
        plugins: [importPlugin],
        unknownTypes: 'placeholder',
      });
      const sound = warnings.every(({ code }) => code === 'unknown-type');
      tally.count(
        `${file} ${form ?? ''} ${warnings[0]?.message ?? ''}`,
        sound && [format, 'json-schema'].includes(detected),
      );
    }
  }
  return tally;
}
