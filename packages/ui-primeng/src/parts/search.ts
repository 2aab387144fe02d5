import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  output,
  viewChild,
} from '@angular/core';
import { FieldContext } from '@formwright/core';
import type { Option, OptionSearch } from '@formwright/core/pack';
import { InputText } from 'primeng/inputtext';

/** The search box of a popup. PrimeNG's own filter would sift a server's answer a second time. */
@Component({
  selector: 'fw-primeng-search',
  imports: [InputText],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fwp-search' },
  template: `
    <input
      #box
      pInputText
      fluid
      type="text"
      role="searchbox"
      autocomplete="off"
      [value]="search().text()"
      [placeholder]="field.message('search')"
      [attr.aria-label]="field.message('search')"
      [attr.aria-controls]="controls()"
      [attr.aria-activedescendant]="active()"
      (click)="$event.stopPropagation()"
      (input)="search().set(box.value); typed.emit()"
      (keydown)="$event.isComposing || pressed.emit($event)"
    />
  `,
})
export class PrimeSearch {
  readonly search = input.required<OptionSearch<Option>>();
  /** The ids of the list, and of the option that the keyboard is on. */
  readonly controls = input<string>();
  readonly active = input<string | null>();
  readonly typed = output();
  readonly pressed = output<KeyboardEvent>();

  protected readonly field = inject(FieldContext).field;
  private readonly box = viewChild.required('box', { read: ElementRef });

  focus(): void {
    (this.box().nativeElement as HTMLElement).focus({ preventScroll: true });
  }
}
