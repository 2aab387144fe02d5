import { signal } from '@angular/core';
import { isFile } from '../models/file-model';
import type { Watcher } from '../state/environment';
import type { FileState } from '../state/file-state';
import { Job } from './job';
import { wholeUrl } from './network';

/** Sends each file that a field holds, and puts the server's reply in its place. */
export class Uploader implements Watcher {
  readonly failed = signal<readonly File[]>([]);
  readonly progress = signal<ReadonlyMap<File, number>>(new Map());
  private readonly jobs = new Map<File, Job<unknown>>();

  constructor(private readonly field: FileState) {}

  pending(): boolean {
    return this.field.checked() && this.waiting().length > 0;
  }

  poll(): void {
    const waiting = this.waiting();
    for (const [file, job] of this.jobs) {
      if (waiting.includes(file)) continue;
      job.cancel();
      this.jobs.delete(file);
    }
    for (const file of waiting) if (!this.jobs.has(file)) this.jobs.set(file, this.upload(file));
    const failed = this.failed().filter((file) => this.field.items().includes(file));
    if (failed.length < this.failed().length) this.failed.set(failed);
  }

  hurry(): Promise<void> | undefined {
    const [job] = this.jobs.values();
    return this.pending() ? job?.ended : undefined;
  }

  retry(): void {
    if (this.failed().length) this.failed.set([]);
  }

  destroy(): void {
    for (const job of this.jobs.values()) job.cancel();
    this.jobs.clear();
  }

  private waiting(): File[] {
    const { model } = this.field;
    const files = model.uploadUrl ? this.field.items().filter(isFile) : [];
    return files.filter((file) => !model.objection(file) && !this.failed().includes(file));
  }

  private upload(file: File): Job<unknown> {
    const { field } = this;
    const url = (): string => wholeUrl(field.model.uploadUrl!, (it) => field.evaluate(it));
    const body = new FormData();
    body.append('file', file);
    const progress = (share: number): void =>
      this.progress.update((all) =>
        new Map([...all].filter(([it]) => this.jobs.has(it))).set(file, share),
      );
    progress(0);
    return new Job(
      (abort) =>
        field.env.network.body({ method: 'POST', url: url(), body, signal: abort, progress }),
      (outcome) =>
        field.env.change('edit', () => {
          this.jobs.delete(file);
          if (outcome.ok) field.replace(file, outcome.value);
          else this.failed.update((failed) => [...failed, file]);
        }),
    );
  }
}
