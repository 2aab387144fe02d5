/** How a job ended. */
export type Outcome<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: unknown };

/** One piece of asynchronous work that can be delayed, hurried and cancelled. */
export class Job<T> {
  /** Resolves once the outcome has been handled, or at once when the job is cancelled. */
  readonly ended: Promise<void>;
  private readonly controller = new AbortController();
  private end!: () => void;
  private fail!: (error: unknown) => void;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private started = false;

  constructor(
    private readonly work: (signal: AbortSignal) => T | PromiseLike<T>,
    private readonly handle: (outcome: Outcome<T>) => void,
    delay = 0,
  ) {
    this.ended = new Promise((resolve, reject) => ([this.end, this.fail] = [resolve, reject]));
    if (delay > 0) this.timer = setTimeout(() => this.start(), delay);
    else this.start();
  }

  start(): void {
    if (this.started) return;
    this.started = true;
    clearTimeout(this.timer);
    const { signal } = this.controller;
    const finish = (outcome: Outcome<T>): void =>
      signal.aborted ? undefined : this.handle(outcome);
    new Promise<T>((resolve) => resolve(this.work(signal)))
      .then(
        (value) => finish({ ok: true, value }),
        (error: unknown) => finish({ ok: false, error }),
      )
      .then(this.end, this.fail);
  }

  cancel(): void {
    this.started = true;
    clearTimeout(this.timer);
    this.controller.abort();
    this.end();
  }
}
