import { ChangeDetectionStrategy, Component, computed, inject, LOCALE_ID } from '@angular/core';
import { sameValue } from '@formwright/core/model';
import { languagesIn } from '../document/texts';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Catalog } from '../types/catalog';

const COMMON =
  'ar cs da de el en es fi fr he hi hu id it ja ko nb nl pl pt ro ru sv th tr uk vi zh-CN zh-TW';

function nameOf(tag: string, locale: string): string {
  try {
    return new Intl.DisplayNames(locale, { type: 'language' }).of(tag.replaceAll('_', '-')) ?? tag;
  } catch {
    return tag;
  }
}

/** Chooses the language in which the form's texts are shown and edited. */
@Component({
  selector: 'fwd-language',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label>
      <span>{{ t('Texts in') }}</span>
      <select #box class="fwd-input" (change)="store.language.set(box.value)">
        @for (group of groups(); track group.label) {
          <optgroup [label]="t(group.label)">
            @for (it of group.languages; track it.tag) {
              <option [value]="it.tag" [selected]="it.tag === store.languages().current">
                {{ it.name }}
              </option>
            }
          </optgroup>
        }
      </select>
    </label>
  `,
})
export class LanguagePicker {
  protected readonly t = injectWords();
  protected readonly store = inject(Store);
  private readonly locale = inject(LOCALE_ID);
  private readonly known = inject(Catalog).setup.plugins.flatMap((it) =>
    Object.keys(it.messages ?? {}),
  );
  private readonly used = computed(
    () => [...languagesIn(this.store.doc(), new Set([this.store.languages().base]))],
    { equal: sameValue },
  );

  protected readonly groups = computed(() => {
    const named = (tags: readonly string[]): { tag: string; name: string }[] =>
      tags
        .map((tag) => ({ tag, name: nameOf(tag, this.locale) }))
        .sort((a, b) => a.name.localeCompare(b.name));
    const others = [...new Set([...COMMON.split(' '), ...this.known])].filter(
      (tag) => !this.used().includes(tag),
    );
    return [
      { label: 'In this form', languages: named(this.used()) },
      { label: 'Translate into', languages: named(others) },
    ];
  });
}
