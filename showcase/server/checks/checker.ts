import type { FormVersion } from '../db/forms';
import { LIMITS } from '../limits';
import type { Body } from './body';
import type { CsvInput } from './csv';
import { Pool } from './pool';
import type { TASKS } from './tasks';

type Task = keyof typeof TASKS;
type Input<T extends Task> = Parameters<(typeof TASKS)[T]>[0];
type Result<T extends Task> = Promise<NonNullable<Awaited<ReturnType<(typeof TASKS)[T]>>>>;

/** Above this, a submission waits in a lane apart from ordinary ones for the same form. */
const LARGE = 16 * 1024;

/** All work whose cost a definition or a body decides. None of it runs in the server's process. */
export class Checker {
  private readonly pool = new Pool(new URL('./worker.ts', import.meta.url), LIMITS.checks);

  definition(bytes: Uint8Array): Result<'definition'> {
    return this.run('definitions', bytes.length, 'definition', bytes);
  }

  submission(form: FormVersion, body: Body, locale: string | undefined): Result<'submission'> {
    const { length } = body.bytes;
    const lane = `${length > LARGE ? 'large' : 'small'} ${form.id}`;
    return this.runOn(form, lane, length, 'submission', { body, locale });
  }

  upload(body: Body): Result<'upload'> {
    return this.run('uploads', body.bytes.length, 'upload', body);
  }

  schema(form: FormVersion, of: 'submission' | 'result'): Result<'schema'> {
    return this.runOn(form, 'schemas', 0, 'schema', { of });
  }

  columns(form: FormVersion): Result<'columns'> {
    return this.runOn(form, 'exports', 0, 'columns', {});
  }

  csv(input: CsvInput): Result<'csv'> {
    const size = input.items.reduce((sum, { value }) => sum + value.length, 0);
    return this.run('exports', size, 'csv', input);
  }

  close(): void {
    this.pool.close();
  }

  private run<T extends Task>(lane: string, size: number, task: T, input: Input<T>): Result<T> {
    return this.pool.run(lane, size, { task, input }) as Result<T>;
  }

  /** A process that does not have the model yet gives nothing, and is then sent the text. */
  private async runOn<T extends 'submission' | 'schema' | 'columns'>(
    { digest, text: read }: FormVersion,
    lane: string,
    size: number,
    task: T,
    input: Omit<Input<T>, 'digest'>,
  ): Result<T> {
    const result = await this.run(lane, size, task, { ...input, digest } as Input<T>);
    if (result) return result;
    const text = await read();
    return this.run(lane, size + text.length, task, { ...input, digest, text } as Input<T>);
  }
}
