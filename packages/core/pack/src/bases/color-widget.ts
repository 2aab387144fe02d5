import { Directive } from '@angular/core';
import { InputWidget } from './input-widget';

/** The base of a colour that is typed into `control`, or picked and passed to `enter`. */
@Directive()
export abstract class ColorWidget extends InputWidget {
  /** The value as `#rrggbb`, which is all that pickers take. Anything else shows as black. */
  protected hex(): string {
    const text = String(this.field.shown()).toLowerCase();
    if (/^#[\da-f]{3}$/.test(text)) return text.replace(/\w/g, '$&$&');
    return /^#[\da-f]{6}/.exec(text)?.[0] ?? '#000000';
  }

  protected override placeholder(): string {
    return super.placeholder() || '#RRGGBB';
  }
}
