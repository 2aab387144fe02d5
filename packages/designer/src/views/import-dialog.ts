import {
  ChangeDetectionStrategy,
  Component,
  inject,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { formatPath, readText } from '@formwright/core/model';
import type { DialectName } from '@formwright/import';
import { Dialog } from '../parts/dialog';
import { readDefinition } from '../state/read-definition';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Catalog } from '../types/catalog';

/** What the user has to decide before a source can be converted. */
interface Question {
  readonly about: 'from' | 'form';
  readonly text: string;
  readonly answers: readonly string[];
}

/** Opens a definition, or a form in any format that `@formwright/import` reads. */
@Component({
  selector: 'fwd-import',
  imports: [Dialog],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fwd-dialog #dialog [heading]="t('Import a form')" (closed)="closed.emit()">
      @if (notes(); as notes) {
        <p role="status">
          {{ t('The form was imported. Some things could not be carried over as they were:') }}
        </p>
        <ul tabindex="0" [attr.aria-label]="t('Notes')">
          @for (note of notes; track $index) {
            <li>{{ note }}</li>
          }
        </ul>
      } @else {
        <p>
          {{
            t(
              'It replaces the open form, which Undo brings back. It can be a Formwright file, a JSON Schema, or a form from another library.'
            )
          }}
        </p>
        <label>{{ t('Choose a file') }} <input #file type="file" (change)="pick(file)" /></label>
        <label
          >{{ t('Or paste it') }}
          <textarea
            #box
            class="fwd-input"
            rows="8"
            spellcheck="false"
            [value]="text()"
            (input)="take(box.value)"
          ></textarea>
        </label>
        @if (question(); as question) {
          <label>
            {{ t(question.text) }}
            <select #answer class="fwd-input" (change)="choices[question.about] = answer.value">
              @for (name of question.answers; track name) {
                <option [value]="name">{{ name }}</option>
              }
            </select>
          </label>
        }
        <p class="fwd-error" role="alert">{{ fault() }}</p>
      }
      <div class="fwd-actions">
        <button type="button" class="fwd-button" (click)="dialog.close()">
          {{ t(notes() ? 'Close' : 'Cancel') }}
        </button>
        @if (!notes()) {
          <button type="button" class="fwd-button fwd-primary" (click)="run()">
            {{ t('Import') }}
          </button>
        }
      </div>
    </fwd-dialog>
  `,
})
export class ImportDialog {
  readonly closed = output<void>();

  protected readonly t = injectWords();
  private readonly store = inject(Store);
  private readonly plugins = inject(Catalog).setup.plugins;
  private readonly dialog = viewChild.required(Dialog);

  protected readonly text = signal('');
  protected readonly fault = signal('');
  protected readonly question = signal<Question | undefined>(undefined);
  protected readonly notes = signal<readonly string[] | undefined>(undefined);
  protected choices: { from?: string; form?: string } = {};

  protected take(text: string): void {
    this.text.set(text);
    this.fault.set('');
    this.question.set(undefined);
    this.choices = {};
  }

  protected async pick({ files }: HTMLInputElement): Promise<void> {
    try {
      if (files?.[0]) this.take(readText(new Uint8Array(await files[0].arrayBuffer())));
    } catch (error) {
      this.fault.set((error as Error).message);
    }
  }

  protected async run(): Promise<void> {
    if (!this.text().trim()) return this.fault.set(this.t('Choose a file, or paste a form.'));
    try {
      await this.convert(this.text());
    } catch (error) {
      const {
        formats = [],
        forms = [],
        message,
      } = error as Error & Record<'formats' | 'forms', string[]>;
      if (forms.length && !this.choices.form)
        this.ask('form', 'It holds several forms. Which one?', forms);
      else if (formats.length) this.ask('from', 'It fits several formats. Which is it?', formats);
      else this.fault.set(message);
    }
  }

  private async convert(text: string): Promise<void> {
    const { importForm, needsImport } = await import('./converters');
    const { plugins, choices } = this;
    const own = readDefinition(text, this.t);
    if (typeof own !== 'string' && !needsImport(text, { plugins })) {
      this.store.replace(own);
      return this.dialog().close();
    }
    const result = importForm(text, {
      plugins,
      form: choices.form,
      from: choices.from as DialectName,
    });
    const read = readDefinition(result.definition, this.t);
    if (typeof read === 'string') return this.fault.set(read);
    this.store.replace(read);
    if (!result.notes.length) return this.dialog().close();
    this.notes.set(result.notes.map(({ path, message }) => `${formatPath(path)}: ${message}`));
  }

  private ask(about: Question['about'], text: string, answers: readonly string[]): void {
    this.choices[about] = answers[0];
    this.question.set({ about, text, answers });
  }
}
