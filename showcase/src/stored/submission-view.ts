import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  resource,
} from '@angular/core';
import { LiveForm, LiveState } from '../live-form';
import { Api } from './api';
import { Failure } from './failure';

export interface Submission {
  readonly id: string;
  readonly version: number;
  readonly createdAt: string;
  readonly value: unknown;
}

/** A field that a submission leaves out would otherwise show its default as if it were an answer. */
function withoutDefaults(definition: unknown): unknown {
  const text = JSON.stringify(definition, function (this: { type?: unknown }, key, part: unknown) {
    return key === 'default' && typeof this.type === 'string' ? undefined : part;
  });
  return JSON.parse(text);
}

/** One submission as text, under the version of the form that it was made with. */
@Component({
  selector: 'sc-submission-view',
  imports: [Failure, LiveForm],
  providers: [LiveState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (form.error(); as error) {
      <sc-failure [error]="error" (retry)="form.reload()" />
    } @else if (form.value(); as definition) {
      <sc-live-form
        [definition]="definition"
        [value]="submission().value"
        [pack]="pack() ?? 'native'"
        [locale]="locale()"
        [view]="true"
      />
    }
  `,
})
export class SubmissionView {
  readonly formId = input.required<string>();
  readonly submission = input.required<Submission>();
  readonly pack = input<string>();
  readonly locale = input<string>();

  private readonly api = inject(Api);
  private readonly version = computed(() => this.submission().version);
  protected readonly form = resource({
    params: () => ({ id: this.formId(), version: this.version() }),
    loader: async ({ params: { id, version } }) =>
      withoutDefaults((await this.api.form(id, version)).definition),
  });
}
