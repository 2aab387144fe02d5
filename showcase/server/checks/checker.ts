import type { FormVersion } from '../db/forms';
import { LIMITS } from '../limits';
import type { Body } from './body';
import type { CsvInput } from './csv';
import { Pool, type Ticket } from './pool';
import type { TASKS } from './tasks';

type Task = keyof typeof TASKS;
type Input<T extends Task> = Parameters<(typeof TASKS)[T]>[0];
type Result<T extends Task> = Promise<NonNullable<Awaited<ReturnType<(typeof TASKS)[T]>>>>;

/** Above this, a submission waits in a lane apart from ordinary ones for the same form. */
const LARGE = 16 * 1024;

const heavy = (lane: string, size = 0): Ticket => ({ lane, size, heavy: true });

/** All work whose cost a definition or a body decides. None of it runs in the server's process. */
export class Checker {
  private readonly pool = new Pool(new URL('./worker.ts', import.meta.url), LIMITS.checks);

  definition(bytes: Uint8Array): Result<'definition'> {
    return this.run(heavy('definitions', bytes.length), 'definition', bytes);
  }

  submission(form: FormVersion, body: Body, locale: string | undefined): Result<'submission'> {
    const size = body.bytes.length;
    const ticket =
      size > LARGE ? heavy(`large ${form.id}`, size) : { lane: `small ${form.id}`, size };
    return this.runOn(form, ticket, 'submission', { body, locale });
  }

  upload(body: Body): Result<'upload'> {
    return this.run(heavy('uploads', body.bytes.length), 'upload', body);
  }

  schema(form: FormVersion, of: 'submission' | 'result'): Result<'schema'> {
    return this.runOn(form, heavy('schemas'), 'schema', { of });
  }

  columns(form: FormVersion): Result<'columns'> {
    return this.runOn(form, heavy('exports'), 'columns', {});
  }

  csv(input: CsvInput): Result<'csv'> {
    const size = input.items.reduce((sum, { value }) => sum + value.length, 0);
    return this.run(heavy('exports', size), 'csv', input);
  }

  close(): void {
    this.pool.close();
  }

  private run<T extends Task>(ticket: Ticket, task: T, input: Input<T>): Result<T> {
    return this.pool.run(ticket, { task, input }) as Result<T>;
  }

  /** A process that does not have the model yet gives nothing, and is then sent the text. */
  private async runOn<T extends 'submission' | 'schema' | 'columns'>(
    { digest, text: read }: FormVersion,
    ticket: Ticket,
    task: T,
    input: Omit<Input<T>, 'digest'>,
  ): Result<T> {
    const result = await this.run(ticket, task, { ...input, digest } as Input<T>);
    if (result) return result;
    const text = await read();
    const size = ticket.size + text.length;
    return this.run({ ...ticket, size }, task, { ...input, digest, text } as Input<T>);
  }
}
