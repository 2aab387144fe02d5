import { DatePipe } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  resource,
  signal,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { Api, formUrl } from './api';
import { Failure } from './failure';
import { SubmissionView, type Submission } from './submission-view';

interface Page {
  readonly items: readonly Submission[];
  readonly next: string | null;
}

@Component({
  selector: 'sc-stored-submissions',
  imports: [DatePipe, Failure, RouterLink, SubmissionView],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './submissions-page.html',
})
export class SubmissionsPage {
  readonly id = input.required<string>();
  readonly pack = input<string>();
  readonly locale = input<string>();

  private readonly api = inject(Api);
  /** The address of each page so far, which is the way back. */
  protected readonly trail = linkedSignal(() => [`${formUrl(this.id())}/submissions?limit=10`]);
  protected readonly page = resource({
    params: computed(() => this.trail().at(-1)!),
    loader: ({ params: url }) => this.api.json<Page>(url),
  });
  protected readonly chosen = linkedSignal(() =>
    this.page.hasValue() ? this.page.value().items.at(0) : undefined,
  );
  protected readonly exportError = signal<Error | undefined>(undefined);

  protected older(next: string): void {
    this.trail.update((trail) => [...trail, next]);
  }

  protected newer(): void {
    this.trail.update((trail) => trail.slice(0, -1));
  }

  /** A plain link could not send the token. */
  protected async download(): Promise<void> {
    this.exportError.set(undefined);
    try {
      const response = await this.api.get(`${formUrl(this.id())}/submissions.csv`);
      const href = URL.createObjectURL(await response.blob());
      Object.assign(document.createElement('a'), { href, download: `${this.id()}.csv` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      this.exportError.set(error as Error);
    }
  }
}
