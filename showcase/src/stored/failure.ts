import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { Api, ApiError } from './api';

/** Says why a request failed, and offers another try, with the admin token if that was missing. */
@Component({
  selector: 'sc-failure',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (locked()) {
      <form class="stored-line" (submit)="$event.preventDefault(); unlock(token.value)">
        <p role="alert">
          {{ api.token() ? 'That is not the admin token.' : 'This needs the admin token.' }}
        </p>
        <label>Admin token <input #token type="password" required pattern="[ -~]+" /></label>
        <button>Continue</button>
      </form>
    } @else {
      <div class="stored-line">
        <p role="alert">{{ error().message }}</p>
        <button type="button" (click)="retry.emit()">Try again</button>
      </div>
    }
  `,
})
export class Failure {
  readonly error = input.required<Error>();
  readonly retry = output<void>();

  protected readonly api = inject(Api);
  protected readonly locked = computed(() => {
    const error = this.error();
    return error instanceof ApiError && error.status === 401;
  });

  protected unlock(token: string): void {
    this.api.token.set(token.trim());
    this.retry.emit();
  }
}
