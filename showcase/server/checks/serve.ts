import { Refusal } from '../refusal';
import type { Reply } from './pool';

type Tasks = Readonly<Record<string, (input: never) => unknown>>;

/** Makes this process a worker of a `Pool`, whose jobs are `{ task, input }`. */
export async function serve(load: () => Promise<Tasks>): Promise<void> {
  const reply = (message: Reply): void => void process.send!(message);
  const failure = (error: unknown): Reply =>
    error instanceof Refusal
      ? { refusal: [error.status, error.type, error.message] }
      : { error: error instanceof Error ? error : new Error(String(error)) };

  // Ctrl+C reaches every process. This one stays until the server has answered its last request.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  process.on('disconnect', () => process.exit());

  try {
    const tasks = await load();
    process.on('message', async ({ task, input }: { task: string; input: never }) => {
      try {
        reply({ result: await tasks[task](input) });
      } catch (error) {
        reply(failure(error));
      }
    });
    reply('ready');
  } catch (error) {
    reply(failure(error));
  }
}
