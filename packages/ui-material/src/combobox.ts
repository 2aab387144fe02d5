import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatInput } from '@angular/material/input';
import { FwAria } from '@formwright/core';
import { FwClear } from '@formwright/core/pack';
import { COMBOBOX_LIST, ComboboxWidget } from './parts/combobox-widget';
import { FIELD_PARTS, inFormField } from './parts/form-field';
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
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: inFormField(`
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
      (input)="type(box.value)"
      (keydown.enter)="typing() && $event.preventDefault()"
      (keydown.escape)="rest()"
      (blur)="rest()"
    />
    <fw-clear matIconSuffix />
    <span matIconSuffix class="fwm-caret"></span>
    ${COMBOBOX_LIST}
  `),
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

  /** An empty box means no choice. Any other text gives way to the chosen label on blur. */
  protected type(text: string): void {
    this.typing.set(true);
    this.search.set(text);
    if (!text) this.choose([]);
  }

  protected rest(): void {
    this.typing.set(false);
    this.search.set('');
  }
}
