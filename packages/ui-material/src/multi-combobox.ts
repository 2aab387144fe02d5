import { ChangeDetectionStrategy, Component, ElementRef, viewChild } from '@angular/core';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatChipInput, MatChipRow, MatChipsModule } from '@angular/material/chips';
import { FwAria, FwIcon } from '@formwright/core';
import { FwClear, injectProps, passProps } from '@formwright/core/pack';
import { COMBOBOX_LIST, ComboboxWidget } from './parts/combobox-widget';
import { FIELD_PARTS, inFormField } from './parts/form-field';
import { MaterialOptionState } from './parts/option-state';
import { MaterialSuggestions } from './parts/suggestions';

/** A `multiselect` with search. */
@Component({
  selector: 'fw-material-multi-combobox',
  imports: [
    FIELD_PARTS,
    MatAutocompleteModule,
    MatChipsModule,
    MaterialOptionState,
    MaterialSuggestions,
    FwAria,
    FwClear,
    FwIcon,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: inFormField(`
    <mat-chip-grid
      fwMaterialControl
      #grid
      [disabled]="field.disabled()"
      [attr.aria-labelledby]="chosen().length ? ids.label : null"
    >
      @for (option of chosen(); track option.key) {
        <mat-chip-row
          #chip
          [fwProps]="chip"
          [removable]="field.editable()"
          (removed)="toggle(option); box.focus()"
        >
          {{ option.label }}
          @if (field.editable()) {
            <button matChipRemove [attr.aria-label]="field.message('remove') + ' ' + option.label">
              <fw-icon name="close" />
            </button>
          }
        </mat-chip-row>
      }
    </mat-chip-grid>
    <input
      #box
      fwAria
      fwMaterialSuggestions
      [id]="ids.control"
      [matChipInputFor]="grid"
      [matChipInputSeparatorKeyCodes]="[]"
      [matAutocomplete]="list"
      [placeholder]="placeholder()"
      [readonly]="field.readonly()"
      (input)="search.set(box.value)"
      (keydown.enter)="box.value && $event.preventDefault()"
      (blur)="rest()"
    />
    <fw-clear matIconSuffix />
    <span matIconSuffix class="fwm-caret"></span>
    ${COMBOBOX_LIST}
  `),
})
export class MaterialMultiCombobox extends ComboboxWidget {
  protected readonly display = (): string => '';
  private readonly input = viewChild(MatChipInput);
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');

  constructor() {
    super();
    injectProps(MatChipRow);
    passProps(this.input, { inputs: { matChipInputDisabledInteractive: 'disabledInteractive' } });
  }

  protected pick(key: string): void {
    const option = this.option(key);
    if (option) this.toggle(option);
    this.rest();
  }

  protected rest(): void {
    this.box().nativeElement.value = '';
    this.search.set('');
  }
}
