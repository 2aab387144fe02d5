import { existsSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { DefinitionError, parseForm, type FormModel } from '@formwright/core/model';
import { importForm, needsImport, type DialectName, type ImportResult } from '@formwright/import';
import { INVALID, Refusal, type Call, type Command, type Report } from './command';
import { SourceFile } from './source-file';

export const IMPORT_OPTIONS: Command['options'] = {
  from: ['DIALECT', 'The format of the form, if it is not to be detected'],
  form: ['NAME', 'The form to take from a file that holds several'],
  ui: ['FILE', 'UI hints that are kept apart from a schema'],
  refs: ['FOLDER', 'Where the schemas are that a JSON Schema refers to'],
};

/** Finds a schema by its path in the folder, or else by its file name. Nothing is fetched. */
function fromFolder(folder: string): (address: string) => unknown {
  return (address) => {
    const file = [join(folder, address), join(folder, basename(address))].find(
      (it) => !relative(folder, it).startsWith('..') && existsSync(it),
    );
    return file && new SourceFile(file, readFileSync(file)).json();
  };
}

export async function importFile(
  file: SourceFile,
  { options, plugins, open }: Call,
): Promise<ImportResult> {
  const { from, form, ui, refs } = options;
  const hints = ui === undefined ? undefined : (await open(ui)).json();
  const resolve = refs === undefined ? undefined : fromFolder(refs);
  return file.reading(() =>
    importForm(file.bytes, { from: from as DialectName, form, ui: hints, resolve, plugins }),
  );
}

/** The model of a definition, or of a form in another format with the notes on its import. */
export async function loadForm(
  file: SourceFile,
  call: Call,
): Promise<{ model: FormModel; notes: Report[] }> {
  const { plugins } = call;
  const foreign =
    call.options['from'] !== undefined || file.reading(() => needsImport(file.bytes, { plugins }));
  const imported = foreign ? await importFile(file, call) : undefined;
  const notes = imported?.notes.map((note) => file.report(note)) ?? [];
  try {
    return { model: parseForm(imported?.definition ?? file.json(), { plugins }), notes };
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const problems = error.problems.map((it) =>
      imported ? { ...it, file: file.name } : file.report(it),
    );
    throw new Refusal(INVALID, [...notes, ...problems]);
  }
}
