import { FINE, pretty, type Command } from '../command';
import { IMPORT_OPTIONS, importFile } from '../load-form';

export const importCommand: Command = {
  takes: 'FILE',
  summary: 'Convert a form from another format, with notes on standard error',
  options: IMPORT_OPTIONS,
  async run(call) {
    const file = await call.open(call.files[0]);
    const result = await importFile(file, call);
    const notes = result.notes.map((note) => file.report(note));
    return { code: FINE, text: pretty(result.definition), notes, json: { ...result, notes } };
  },
};
