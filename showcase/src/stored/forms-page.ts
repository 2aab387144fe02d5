import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, resource } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Api } from './api';
import { Failure } from './failure';

interface Summary {
  readonly id: string;
  readonly title: string;
  readonly version: number;
  readonly updatedAt: string;
}

@Component({
  selector: 'sc-stored-forms',
  imports: [DatePipe, Failure, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2 class="stored-heading">Stored forms</h2>
    @if (forms.error(); as error) {
      <sc-failure [error]="error" (retry)="forms.reload()" />
    } @else {
      <ul class="stored-list">
        @for (form of forms.value(); track form.id) {
          <li class="stored-line">
            <p>
              <a [routerLink]="[form.id]" queryParamsHandling="preserve">{{ form.title }}</a>
              <small>
                {{ form.id }}, version {{ form.version }} of {{ form.updatedAt | date }}
              </small>
            </p>
            <a
              [routerLink]="[form.id, 'submissions']"
              queryParamsHandling="preserve"
              [attr.aria-label]="'Submissions of ' + form.title"
              >Submissions</a
            >
          </li>
        }
      </ul>
    }
  `,
})
export class FormsPage {
  private readonly api = inject(Api);
  protected readonly forms = resource({ loader: () => this.api.json<Summary[]>('/api/forms') });
}
