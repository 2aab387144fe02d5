import { ControlModel, type ModelReader, type Plugin } from '@formwright/core/model';
import type { Directory, Entry } from './directory';

/** Holds the code of a record, and takes the kind of record from JSON. */
export class LookupModel extends ControlModel {
  override readonly typeMessage = 'lookup';
  private readonly entity: string;

  constructor(
    read: ModelReader,
    private readonly directory: Directory,
  ) {
    super(read);
    read.require('entity', `Add "entity": one of ${directory.kinds.join(', ')}.`);
    this.entity = read.oneOf('entity', directory.kinds) ?? '';
  }

  entry(code: unknown): Entry | undefined {
    return typeof code === 'string' ? this.directory.find(this.entity, code) : undefined;
  }

  override accepts(value: unknown): boolean {
    return this.entry(value) !== undefined;
  }
}

/** The part that a server needs too. In the browser, `directory` can inject the service. */
export function lookupPlugin(directory: () => Directory): Plugin {
  return {
    name: 'lookup',
    models: { lookup: (read) => new LookupModel(read, directory()) },
    messages: { en: { lookup: 'No record has this code' } },
  };
}
