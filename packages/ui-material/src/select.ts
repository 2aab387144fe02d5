import {
  ChangeDetectionStrategy,
  Component,
  effect,
  ElementRef,
  inject,
  untracked,
} from '@angular/core';
import { ChoiceWidget } from '@formwright/core/pack';
import { MaterialCombobox } from './combobox';
import { MaterialDropdown } from './dropdown';
import { MaterialMultiCombobox } from './multi-combobox';

/** `mat-select` has no search and draws every option, so long lists get a combobox instead. */
@Component({
  selector: 'fw-material-select',
  imports: [MaterialCombobox, MaterialDropdown, MaterialMultiCombobox],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (!search.offered()) {
      <fw-material-dropdown />
    } @else if (field.model.multiple) {
      <fw-material-multi-combobox />
    } @else {
      <fw-material-combobox />
    }
  `,
})
export class MaterialSelect extends ChoiceWidget {
  constructor() {
    super();
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // Options that arrive late can replace the control while the user is on it.
    effect(() => {
      this.search.offered();
      if (element.contains(element.ownerDocument.activeElement))
        untracked(() => this.field.focus());
    });
  }
}
