const writings = new Map<string, string>();

/** Language and script, so that zh-HK finds zh-TW rather than zh-CN. */
function writing(tag: string): string {
  let result = writings.get(tag);
  if (result === undefined) {
    const { language, script } = new Intl.Locale(usableLocale(tag, 'zxx')).maximize();
    // A server may be handed any number of tags by its clients.
    if (writings.size > 500) writings.clear();
    writings.set(tag, (result = `${language}-${script}`));
  }
  return result;
}

/** A tag that `Intl` accepts: `de_DE` is mended, and anything unreadable gives the fallback. */
export function usableLocale(tag: string, fallback = 'en'): string {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0];
  } catch {
    return fallback;
  }
}

/** The tags that can serve `locale`, best first, ending with English. */
export function rankLocales(available: readonly string[], locale: string): string[] {
  const language = (tag: string): string => tag.split(/[-_]/)[0].toLowerCase();
  const tests = [
    (tag: string) => tag.replaceAll('_', '-').toLowerCase() === locale.toLowerCase(),
    (tag: string) => tag === language(locale) && writing(tag) === writing(locale),
    (tag: string) => writing(tag) === writing(locale),
    (tag: string) => language(tag) === language(locale),
    (tag: string) => language(tag) === 'en',
  ];
  return [...new Set(tests.flatMap((test) => available.filter(test)))];
}
