import { ChangeDetectionStrategy, Component, computed, inject, output } from '@angular/core';
import { GlyphIcon } from '../parts/glyph';
import { Store } from '../state/store';
import { injectWords } from '../state/words';

const MOST = 50;

/** Lists what is wrong with the definition. Each line leads to its field. */
@Component({
  selector: 'fwd-problems',
  imports: [GlyphIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div role="status">
      @if (store.fault(); as fault) {
        <p class="fwd-banner">
          <span
            ><b>{{ t('The form shows the last JSON that worked.') }}</b> {{ fault }}</span
          >
          <button type="button" class="fwd-button" (click)="store.discardText()">
            {{ t('Discard the broken JSON') }}
          </button>
        </p>
      }
    </div>
    @if (summary(); as summary) {
      <details [open]="errors()">
        <summary [class.fwd-error]="errors()"><fwd-glyph name="warning" /> {{ summary }}</summary>
        <ul>
          @for (line of lines(); track $index) {
            <li>
              <button
                type="button"
                class="fwd-link"
                (click)="store.select(line.id); followed.emit()"
              >
                {{ line.title }}
              </button>
              {{ line.message }}
            </li>
          }
        </ul>
      </details>
    }
  `,
})
export class ProblemBar {
  readonly followed = output<void>();

  protected readonly t = injectWords();
  protected readonly store = inject(Store);
  protected readonly errors = computed(
    () => this.store.problems().filter((it) => it.severity === 'error').length,
  );
  protected readonly summary = computed(() => {
    const [errors, warnings] = [this.errors(), this.store.problems().length - this.errors()];
    return [
      errors && this.t(errors > 1 ? '{0} problems' : '{0} problem', errors),
      warnings && this.t(warnings > 1 ? '{0} warnings' : '{0} warning', warnings),
    ]
      .filter(Boolean)
      .join(', ');
  });
  protected readonly lines = computed(() =>
    this.store
      .problems()
      .slice(0, MOST)
      .map(({ path, message }) => {
        const node = this.store.tree().at(path);
        return { id: node.id, title: this.store.titleOf(node), message };
      }),
  );
}
