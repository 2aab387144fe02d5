import { validateSubmission } from '@formwright/core/model';
import { FINE, INVALID, pretty, type Command } from '../command';
import { IMPORT_OPTIONS, loadForm } from '../load-form';

export const validate: Command = {
  takes: 'FORM DATA',
  summary: 'Check data as a server would, and print the result as JSON',
  options: {
    context: ['FILE', 'What expressions read as $context'],
    stored: ['FILE', 'The stored record, which read-only fields are taken from'],
    mode: ['NAME', 'The mode of the form'],
    locale: ['TAG', 'The language of the texts in the form'],
    ...IMPORT_OPTIONS,
  },
  async run(call) {
    const { files, options, open } = call;
    const read = async (name: string | undefined): Promise<unknown> =>
      name === undefined ? undefined : (await open(name)).json();
    const { model, notes } = await loadForm(await open(files[0]), call);
    const result = await validateSubmission(model, await read(files[1]), {
      context: await read(options['context']),
      stored: await read(options['stored']),
      mode: options['mode'],
      locale: options['locale'],
    });
    return { code: result.valid ? FINE : INVALID, text: pretty(result), notes, json: result };
  },
};
