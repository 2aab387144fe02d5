interface Entry {
  readonly result: Promise<unknown>;
  readonly controller: AbortController;
  users: number;
}

/** Lets fields that ask for the same thing share one request, and its answer while any uses it. */
export class SharedRequests {
  private readonly entries = new Map<string, Entry>();

  /** Aborting `signal` gives up this use. The request is aborted when its last user does so. */
  use(
    key: string,
    signal: AbortSignal,
    send: (signal: AbortSignal) => Promise<unknown>,
  ): Promise<unknown> {
    const entry = this.entries.get(key) ?? this.open(key, send);
    entry.users++;
    signal.addEventListener('abort', () => {
      if (--entry.users > 0) return;
      this.forget(key, entry);
      entry.controller.abort();
    });
    return entry.result;
  }

  private open(key: string, send: (signal: AbortSignal) => Promise<unknown>): Entry {
    const controller = new AbortController();
    const entry = { result: send(controller.signal), controller, users: 0 };
    entry.result.catch(() => this.forget(key, entry));
    this.entries.set(key, entry);
    return entry;
  }

  private forget(key: string, entry: Entry): void {
    if (this.entries.get(key) === entry) this.entries.delete(key);
  }
}
