import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { bestText, textIn, withText } from '../document/texts';
import { Store } from '../state/store';
import { Control } from './control';

/** Edits a text of the definition in the chosen language. */
@Component({
  selector: 'fwd-text',
  imports: [Control],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fwd-control
      [label]="label()"
      [labelled]="labelled()"
      [value]="textIn(value(), store.languages())"
      [placeholder]="bestText(value(), store.languages())"
      (changed)="write($any($event))"
    />
  `,
})
export class TextControl {
  readonly label = input.required<string>();
  readonly labelled = input(false);
  readonly value = input<unknown>();
  readonly changed = output<unknown>();

  protected readonly store = inject(Store);
  protected readonly textIn = textIn;
  protected readonly bestText = bestText;

  protected write(text = ''): void {
    this.changed.emit(withText(this.value(), text, this.store.languages()));
  }
}
