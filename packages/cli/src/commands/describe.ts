import { toJsonSchema, type SchemaOptions, type JsonObject } from '@formwright/core/model';
import { FINE, pretty, type Call, type Command, type Report } from '../command';
import { IMPORT_OPTIONS, loadForm } from '../load-form';
import { toTypeScript } from '../to-typescript';

const OPTIONS: Command['options'] = { mode: ['NAME', 'The mode of the form'], ...IMPORT_OPTIONS };

async function describe(
  call: Call,
  of: SchemaOptions['of'],
): Promise<{ schema: JsonObject; imported: Report[]; unsaid: Report[] }> {
  const file = await call.open(call.files[0]);
  const { model, notes: imported } = await loadForm(file, call);
  const { schema, notes } = toJsonSchema(model, { of, mode: call.options['mode'] });
  return { schema, imported, unsaid: notes.map((note) => file.report(note)) };
}

export const schemaCommand: Command = {
  takes: 'FORM',
  summary: 'Print a JSON Schema of the value, with the rules it lacks on standard error',
  options: OPTIONS,
  async run(call) {
    const { schema, imported, unsaid } = await describe(call, 'submission');
    const notes = [...imported, ...unsaid];
    return { code: FINE, text: pretty(schema), notes, json: { schema, notes } };
  },
};

export const types: Command = {
  takes: 'FORM',
  summary: 'Print the TypeScript type of a valid value',
  options: { name: ['NAME', 'The name of the type; FormValue by default'], ...OPTIONS },
  async run(call) {
    const { schema, imported: notes } = await describe(call, 'result');
    const text = toTypeScript(schema, call.options['name'] ?? 'FormValue');
    return { code: FINE, text, notes, json: { types: text, notes } };
  },
};
