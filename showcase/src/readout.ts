import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { formatPath } from '@formwright/core/model';
import type { Note } from '@formwright/import';
import { LiveState } from './live-form';

/** The live value and errors of the page's form, and the notes from importing it. */
@Component({
  selector: 'sc-readout',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (state.form(); as form) {
      <h2>Value</h2>
      <pre data-testid="value" dir="ltr">{{ json(form.value()) }}</pre>
      @if (errors()) {
        <h2>Errors</h2>
        <ul data-testid="errors">
          @for (error of form.errors(); track $index) {
            <li>
              <code>{{ formatPath(error.path) }}</code> {{ error.message }}
            </li>
          } @empty {
            <li>None</li>
          }
        </ul>
      }
    }
    @if (state.submitted() !== undefined) {
      <h2>Last sent</h2>
      <pre data-testid="submitted" dir="ltr">{{ json(state.submitted()) }}</pre>
    }
    @if (notes().length) {
      <details data-testid="notes" [open]="errors()">
        <summary>Notes from the import ({{ notes().length }})</summary>
        <ul>
          @for (note of notes(); track $index) {
            <li>
              <code>{{ formatPath(note.path) }}</code> {{ note.message }}
            </li>
          }
        </ul>
      </details>
    }
  `,
})
export class Readout {
  readonly notes = input.required<readonly Note[]>();
  readonly errors = input(false);

  protected readonly state = inject(LiveState);
  protected readonly formatPath = formatPath;

  protected json(value: unknown): string {
    return JSON.stringify(
      value,
      (_, part: unknown) => (part instanceof File ? { file: part.name } : part),
      2,
    );
  }
}
