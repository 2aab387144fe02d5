import { computed, inject, type Signal } from '@angular/core';
import { FieldContext } from '@formwright/core';
import {
  de_DE,
  en_US,
  es_ES,
  fr_FR,
  ja_JP,
  NzI18nService,
  zh_CN,
  zh_TW,
  type NzDatePickerI18nInterface,
  type NzI18nInterface,
} from 'ng-zorro-antd/i18n';

/** The kit's words in the languages that Formwright's own messages come in. */
const BUNDLED: readonly NzI18nInterface[] = [en_US, de_DE, es_ES, fr_FR, ja_JP, zh_CN, zh_TW];

function languageOf(tag: string): string {
  try {
    const { language, script } = new Intl.Locale(tag.replace('_', '-')).maximize();
    return `${language}-${script}`;
  } catch {
    return tag;
  }
}

/**
 * The words of the pickers in the form's language. The app's locale for the kit comes first if
 * it is in that language. Otherwise it is not used: unless the app sets one, it is Chinese.
 */
export function injectPickerWords(): Signal<NzDatePickerI18nInterface> {
  const { form } = inject(FieldContext).field;
  const i18n = inject(NzI18nService);
  return computed(() => {
    const language = languageOf(form.locale());
    const found = [i18n.getLocale(), ...BUNDLED].find((it) => languageOf(it.locale) === language);
    return (found ?? en_US).DatePicker;
  });
}
