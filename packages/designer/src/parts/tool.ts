import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { injectWords } from '../state/words';
import { GlyphIcon, type Glyph } from './glyph';

/** A button that shows only an icon. While it is `off` it keeps the focus that it has. */
@Component({
  selector: 'fwd-tool',
  imports: [GlyphIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      type="button"
      class="fwd-tool"
      [title]="keys() ? label() + ' (' + t(keys()) + ')' : label()"
      [attr.aria-label]="label()"
      [attr.aria-disabled]="off() || null"
      (click)="off() || pressed.emit()"
    >
      <fwd-glyph [name]="glyph()" />
    </button>
  `,
})
export class Tool {
  readonly glyph = input.required<Glyph>();
  readonly label = input.required<string>();
  readonly keys = input('');
  readonly off = input(false);
  readonly pressed = output<void>();

  protected readonly t = injectWords();
}
