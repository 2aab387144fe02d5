import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatInput } from '@angular/material/input';
import { FwAria, FwIcon } from '@formwright/core';
import { FwClear } from '@formwright/core/pack';
import { COMBOBOX_LIST, ComboboxWidget } from './parts/combobox-widget';
import { FIELD_END, FIELD_PARTS, FIELD_START } from './parts/form-field';
import { MaterialOptionState } from './parts/option-state';
import { MaterialSuggestions } from './parts/suggestions';

/** A `select` with search. */
@Component({
  selector: 'fw-material-combobox',
  imports: [
    FIELD_PARTS,
    MatAutocompleteModule,
    MatInput,
    MaterialOptionState,
    MaterialSuggestions,
    FwAria,
    FwClear,
    FwIcon,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    ${FIELD_START}
    <input
      #box
      matInput
      fwAria
      fwMaterialControl
      fwMaterialSuggestions
      [id]="ids.control"
      [matAutocomplete]="list"
      [placeholder]="placeholder()"
      [disabled]="field.disabled()"
      [readonly]="field.readonly()"
      [value]="typing() ? search.text() : label()"
      (focus)="box.select()"
      (input)="typing.set(true); search.set(box.value)"
      (keydown.enter)="typing() && $event.preventDefault()"
      (keydown.escape)="rest()"
      (blur)="leave()"
    />
    <fw-clear matIconSuffix />
    <fw-icon matIconSuffix name="down" class="fwm-caret" />
    ${COMBOBOX_LIST} ${FIELD_END}
  `,
})
export class MaterialCombobox extends ComboboxWidget {
  protected readonly typing = signal(false);
  protected readonly display = (key: string): string => this.option(key)?.label ?? '';

  protected label(): string {
    return this.chosen().at(0)?.label ?? '';
  }

  protected pick(key: string): void {
    this.enter(this.fromControl(key));
    this.rest();
  }

  /** A box that was emptied means no choice. Any other text gives way to the chosen label. */
  protected leave(): void {
    if (this.typing() && !this.search.text()) this.choose([]);
    this.rest();
  }

  protected rest(): void {
    this.typing.set(false);
    this.search.set('');
  }
}
