import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  model,
  signal,
  viewChild,
} from '@angular/core';
import { FwForm } from '@formwright/core';
import { withoutSending } from '../canvas/derive';
import { modesIn } from '../document/sites';
import { GlyphIcon } from '../parts/glyph';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { fillWithSamples } from './sample';

/** The live form with test data. Submitting it sends nothing. */
@Component({
  selector: 'fwd-preview',
  imports: [FwForm, GlyphIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="fwd-stage">
      <div class="fwd-switch" role="group" [attr.aria-label]="t('Width')">
        <button type="button" [attr.aria-pressed]="!phone()" (click)="phone.set(false)">
          <fwd-glyph name="box" />{{ t('Desktop') }}
        </button>
        <button type="button" [attr.aria-pressed]="phone()" (click)="phone.set(true)">
          <fwd-glyph name="phone" />{{ t('Phone') }}
        </button>
      </div>
      <div class="fwd-sheet" [class.fwd-phone]="phone()">
        @if (broken()) {
          <p class="fwd-banner">
            {{ t('The form has problems, which are listed below.') }}
            {{
              definition()
                ? t('This is its last working state.')
                : t('It can be tried once they are mended.')
            }}
          </p>
        }
        <fw-form
          [definition]="definition()"
          [locale]="store.languages().current"
          [mode]="mode()"
          [value]="data()"
          (valueChange)="data.set($event); sent.set(false)"
          (submitted)="sent.set(true)"
        />
        <p class="fwd-note" role="status">
          {{ sent() ? t('These answers are valid. A preview sends nothing.') : '' }}
        </p>
      </div>
    </div>
    <section class="fwd-data" [attr.aria-label]="t('Test data')">
      <h2 class="fwd-heading">{{ t('Test data') }}</h2>
      <div class="fwd-links">
        <button type="button" class="fwd-button" (click)="fill()">
          {{ t('Fill with samples') }}
        </button>
        <button type="button" class="fwd-button" (click)="data.set({})">{{ t('Clear') }}</button>
      </div>
      @if (modes().length) {
        <select
          #modeBox
          class="fwd-input"
          [attr.aria-label]="t('Mode')"
          (change)="mode.set(modeBox.value || undefined)"
        >
          <option value="">{{ t('No mode') }}</option>
          @for (name of modes(); track name) {
            <option [value]="name">{{ name }}</option>
          }
        </select>
      }
      <textarea
        #box
        class="fwd-input"
        [attr.aria-label]="t('Test data as JSON')"
        spellcheck="false"
        [value]="text()"
        (focus)="typing = true"
        (blur)="typing = false"
        (input)="type(box.value)"
      ></textarea>
      <p class="fwd-note fwd-error" role="status">
        {{ unreadable() ? t('This is not JSON yet, so the form keeps its answers.') : '' }}
      </p>
    </section>
  `,
})
export class Preview {
  /** Belongs to the designer, so that it lasts while the form is edited. */
  readonly data = model<unknown>();

  protected readonly t = injectWords();
  protected readonly store = inject(Store);
  private readonly view = viewChild.required(FwForm);

  protected readonly phone = signal(false);
  protected readonly sent = signal(false);
  protected readonly mode = signal<string | undefined>(undefined);
  protected readonly unreadable = linkedSignal({ source: this.data, computation: () => false });
  protected readonly broken = computed(() => this.store.working() !== this.store.doc());
  protected readonly definition = computed(() => {
    const doc = this.store.working();
    return doc && withoutSending(doc);
  });
  protected readonly modes = computed(() => modesIn(this.store.tree()));
  /** What the user types is left alone until they turn to the form. */
  protected readonly text = linkedSignal<unknown, string>({
    source: this.data,
    computation: (data, earlier) =>
      this.typing && earlier ? earlier.value : JSON.stringify(data ?? {}, null, 2),
  });
  protected typing = false;

  protected fill(): void {
    const form = this.view().form();
    if (form) fillWithSamples(form.root);
  }

  protected type(text: string): void {
    this.text.set(text);
    try {
      this.data.set(JSON.parse(text));
    } catch {
      this.unreadable.set(true);
    }
  }
}
