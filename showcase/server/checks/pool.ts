import { fork, type ChildProcess } from 'node:child_process';
import { Refusal } from '../refusal';
import { Queue, type Waiting } from './queue';

export interface PoolLimits {
  /** At least 2, as no lane may occupy all of them. */
  readonly processes: number;
  readonly memory: number;
  readonly runTime: number;
  readonly waitTime: number;
  readonly waitingInLane: number;
  readonly waitingInAll: number;
}

/** What a process sends: `ready` once, and then one of the others for each job. */
export type Reply =
  | 'ready'
  | { readonly result: unknown }
  | { readonly error: Error }
  | { readonly refusal: readonly [status: number, type: string, message: string] };

/** Where a job waits, and the bytes of its message. */
export interface Ticket extends Waiting {
  /** Whether it may well take seconds. Such a lane runs one job at a time. */
  readonly heavy?: boolean;
}

interface Job extends Ticket {
  readonly message: object;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: Error) => void;
  timer?: NodeJS.Timeout;
}

interface Worker {
  readonly child: ChildProcess;
  ready: boolean;
  job?: Job;
}

/** About what a waiting request costs besides its body. */
const OVERHEAD = 32 * 1024;

const busy = (): Refusal => new Refusal(503, 'busy', 'The server is busy. Try again soon.');
const tooCostly = (what: string): Refusal =>
  new Refusal(413, 'limit', `This takes too much ${what} to check. Send fewer rows or fields.`);

/**
 * Runs jobs within limits of time, memory and waiting. It uses processes, because a thread that
 * runs out of memory can take the whole server with it.
 */
export class Pool {
  private readonly workers = new Set<Worker>();
  private readonly queue: Queue<Job>;
  private closed = false;

  constructor(
    private readonly script: URL,
    private readonly limits: PoolLimits,
  ) {
    this.queue = new Queue(limits.waitingInLane, limits.waitingInAll);
    this.advance();
  }

  run(ticket: Ticket, message: object): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const job: Job = { ...ticket, size: ticket.size + OVERHEAD, message, resolve, reject };
      if (this.closed || !this.queue.add(job)) return reject(busy());
      job.timer = setTimeout(() => (this.queue.remove(job), reject(busy())), this.limits.waitTime);
      this.advance();
    });
  }

  close(): void {
    this.closed = true;
    for (const worker of this.workers) this.lose(worker, busy());
    this.rejectWaiting(busy());
  }

  private advance(): void {
    if (this.closed) return;
    while (this.workers.size < this.limits.processes) this.spawn();
    for (const worker of this.workers) {
      const job = worker.ready && !worker.job && this.queue.take((it) => this.mayRun(it));
      if (!job) continue;
      worker.job = job;
      clearTimeout(job.timer);
      job.timer = setTimeout(() => this.lose(worker, tooCostly('time')), this.limits.runTime);
      worker.child.send(job.message);
    }
  }

  /** One process is kept from any one lane, and one from all heavy jobs together. */
  private mayRun({ lane, heavy }: Job): boolean {
    const running = [...this.workers].flatMap(({ job }) => job ?? []);
    const inLane = running.filter((job) => job.lane === lane).length;
    const most = this.limits.processes - 1;
    return heavy ? !inLane && running.filter((job) => job.heavy).length < most : inLane < most;
  }

  private spawn(): void {
    const heap = `--max-old-space-size=${Math.ceil(this.limits.memory / 2 ** 20)}`;
    const child = fork(this.script, {
      execArgv: [...process.execArgv.filter((it) => !it.startsWith('--inspect')), heap],
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'ignore', 'ipc'],
    });
    const worker: Worker = { child, ready: false };
    this.workers.add(worker);
    child.on('message', (reply) => this.receive(worker, reply as Reply));
    child.on('error', () => this.lose(worker, busy()));
    child.on('exit', (code, signal) => {
      const outOfMemory = signal === 'SIGABRT' || code === 134;
      this.lose(worker, outOfMemory ? tooCostly('memory') : busy());
    });
  }

  private receive(worker: Worker, reply: Reply): void {
    const { job } = worker;
    worker.job = undefined;
    clearTimeout(job?.timer);
    if (reply === 'ready') worker.ready = true;
    else if ('result' in reply) job?.resolve(reply.result);
    else if (!worker.ready && 'error' in reply) return this.lose(worker, reply.error);
    else job?.reject('error' in reply ? reply.error : new Refusal(...reply.refusal));
    this.advance();
  }

  private lose(worker: Worker, reason: Error): void {
    if (!this.workers.delete(worker)) return;
    worker.child.kill('SIGKILL');
    clearTimeout(worker.job?.timer);
    worker.job?.reject(reason);
    // One that cannot even start is not replaced until the next job, or it would be for ever.
    if (worker.ready) this.advance();
    else if (!this.workers.size) this.rejectWaiting(reason);
  }

  private rejectWaiting(reason: Error): void {
    for (let job; (job = this.queue.take());) {
      clearTimeout(job.timer);
      job.reject(reason);
    }
  }
}
