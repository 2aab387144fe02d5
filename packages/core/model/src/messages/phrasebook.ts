import { computed, type Signal } from '@angular/core';
import { compile } from '../expression/compile';
import type { Expression } from '../expression/expression';
import { splitTemplate, type Template, type Text } from '../expression/template';
import { isList, own } from '../json/json';
import type { Plugin } from '../plugin';
import { rankLocales } from './locale';
import { ENGLISH_MESSAGES, type Messages, type Translator } from './messages';

export const MESSAGE_VARIABLES = ['$label', '$limit'];

/** What a message can say about the error that it describes. */
export interface MessageDetails {
  readonly label?: string;
  readonly limit?: unknown;
}

/** Finds the wording of texts and messages for a form's current locale. */
export class Phrasebook {
  private readonly templates = new Map<string, Template>();
  private readonly catalogs: Signal<readonly Messages[]>;
  private readonly numbers: Signal<Intl.NumberFormat>;

  constructor(
    private readonly locale: Signal<string>,
    private readonly plugin: Required<Plugin>,
    private readonly translate?: Translator,
  ) {
    this.catalogs = computed(() => [
      ...rankLocales(Object.keys(plugin.messages), locale()).map((tag) => plugin.messages[tag]),
      ENGLISH_MESSAGES,
    ]);
    this.numbers = computed(
      () => new Intl.NumberFormat(locale(), { useGrouping: false, maximumSignificantDigits: 15 }),
    );
  }

  /** The template of one of the definition's texts. */
  text({ source, templates }: Text, details?: MessageDetails): Template {
    if (source !== undefined) return this.translated(source, details) ?? templates[''];
    const tags = Object.keys(templates);
    return templates[rankLocales(tags, this.locale())[0] ?? tags[0]];
  }

  /** The template of a built-in or plugin message, if there is one of that name. */
  message(name: string, details?: MessageDetails): Template | undefined {
    const translated = this.translated(`formwright.${name}`, details);
    if (translated) return translated;
    const message = this.catalogs().find((catalog) => Object.hasOwn(catalog, name));
    return message && this.parse(own(message, name)!);
  }

  /** How the result of an expression appears inside a text. */
  show(value: unknown): string {
    if (typeof value === 'number') return this.numbers().format(value);
    if (isList(value)) return value.map((item) => this.show(item)).join(', ');
    return typeof value === 'string' || typeof value === 'boolean' ? String(value) : '';
  }

  private translated(key: string, details?: MessageDetails): Template | undefined {
    const text = this.translate?.(key, { locale: this.locale(), ...details });
    // Translation libraries commonly answer an unknown key with the key itself.
    if (typeof text !== 'string' || text === key) return undefined;
    // The label can hold user input. Once the translator has put it in, it must stay text.
    return details?.label?.includes('{{') ? [text] : this.parse(text);
  }

  private parse(text: string): Template {
    if (!text.includes('{{')) return [text];
    let template = this.templates.get(text);
    if (!template) {
      template = splitTemplate(text, (source) => this.expression(source));
      this.templates.set(text, template);
    }
    return template;
  }

  /** A translation's faulty expression is shown as it was written, where its author sees it. */
  private expression(source: string): Expression | undefined {
    try {
      const vocabulary = { functions: this.plugin.functions, variables: MESSAGE_VARIABLES };
      return { source, path: [], inside: false, compiled: compile(source, vocabulary) };
    } catch {
      return undefined;
    }
  }
}
