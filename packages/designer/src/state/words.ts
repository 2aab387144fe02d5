import { inject, Injectable, signal } from '@angular/core';
import { getIn } from '../document/json';

/** Translates one of the designer's English texts, and fills in its `{0}`, `{1}` and so on. */
export type Translate = (english: string, ...parts: unknown[]) => string;

/** The designer's own words, as the app has translated them. */
@Injectable()
export class Words {
  readonly given = signal<Readonly<Record<string, string>> | undefined>(undefined);

  readonly t: Translate = (english, ...parts) =>
    String(getIn(this.given(), [english]) || english).replace(/\{(\d)\}/g, (all, at: number) =>
      String(parts[at] ?? all),
    );
}

export function injectWords(): Translate {
  return inject(Words).t;
}
