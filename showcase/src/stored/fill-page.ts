import { ChangeDetectionStrategy, Component, inject, input, resource } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { JsonObject } from '@formwright/core/model';
import { LiveForm, LiveState } from '../live-form';
import { Api, formUrl, type StoredForm } from './api';
import { Failure } from './failure';

/** Points a definition at the submissions of its own version. `<fw-form>` does the rest. */
function forFilling(id: string, { definition, version }: StoredForm, locale = 'en'): JsonObject {
  const query = new URLSearchParams({ version: `${version}`, locale });
  const submit = definition['submit'] as JsonObject | undefined;
  return {
    ...definition,
    submit: {
      ...submit,
      url: `${formUrl(id)}/submissions?${query}`,
      method: 'POST',
      success: { message: 'Your answers have been stored.', ...(submit?.['success'] as object) },
    },
  };
}

@Component({
  selector: 'sc-stored-fill',
  imports: [Failure, LiveForm, RouterLink],
  providers: [LiveState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (stored.error(); as error) {
      <sc-failure [error]="error" (retry)="stored.reload()" />
    } @else if (stored.value(); as stored) {
      <div class="stored-line">
        <p>
          <small>{{ stored.id }}, version {{ stored.version }}</small>
        </p>
        <a routerLink="submissions" queryParamsHandling="preserve">Submissions</a>
      </div>
      <div role="status">
        @if (state.draft()?.failed()) {
          <p class="stored-notice">This browser cannot keep your input. Submit before you leave.</p>
        } @else if (state.draft()?.restored()) {
          <p class="stored-notice">
            Your unsent input is back, apart from any passwords and files. Reset discards it.
          </p>
        }
      </div>
      <sc-live-form
        [definition]="stored.definition"
        [pack]="pack() ?? 'native'"
        [locale]="locale()"
        [draft]="'stored/' + stored.id"
      />
    }
  `,
})
export class FillPage {
  readonly id = input.required<string>();
  readonly pack = input<string>();
  readonly locale = input<string>();

  private readonly api = inject(Api);
  protected readonly state = inject(LiveState);
  protected readonly stored = resource({
    params: this.id,
    loader: async ({ params: id }) => {
      // Another form must not inherit the last one's input.
      this.state.form.set(undefined);
      const form = await this.api.form(id);
      return { id, version: form.version, definition: forFilling(id, form, this.locale()) };
    },
  });
}
