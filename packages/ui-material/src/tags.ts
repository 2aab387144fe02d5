import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { MatAutocompleteModule, MatAutocompleteTrigger } from '@angular/material/autocomplete';
import { MatChipInput, MatChipRow, MatChipsModule } from '@angular/material/chips';
import { FwIcon } from '@formwright/core';
import { FwInput, injectProps, passProps, TagsWidget } from '@formwright/core/pack';
import { FIELD_PARTS, inFormField } from './parts/form-field';
import { MaterialSuggestions } from './parts/suggestions';

@Component({
  selector: 'fw-material-tags',
  imports: [
    FIELD_PARTS,
    FwIcon,
    FwInput,
    MatAutocompleteModule,
    MatChipsModule,
    MaterialSuggestions,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: inFormField(`
    <mat-chip-grid
      #grid
      fwMaterialControl
      [disabled]="field.disabled()"
      [attr.aria-labelledby]="tags().length ? ids.label : null"
    >
      @for (tag of tags(); track $index) {
        <mat-chip-row #chip [fwProps]="chip" [removable]="field.editable()" (removed)="remove(tag)">
          {{ tag }}
          @if (field.editable()) {
            <button matChipRemove [attr.aria-label]="field.message('remove') + ' ' + tag">
              <fw-icon name="close" />
            </button>
          }
        </mat-chip-row>
      }
    </mat-chip-grid>
    <input
      #box
      fwInput
      fwProps
      fwMaterialSuggestions
      [id]="ids.control"
      [matChipInputFor]="grid"
      [matChipInputSeparatorKeyCodes]="[]"
      [matAutocomplete]="list"
      [placeholder]="placeholder()"
      [readonly]="field.readonly()"
      (input)="search.set(box.value)"
      (keydown)="confirm($event, box)"
      (blur)="add(box)"
    />
    <mat-autocomplete
      #list
      [fwProps]="list"
      [aria-labelledby]="frame.floats() ? '' : ids.label"
      (optionSelected)="add(box, $event.option.value)"
    >
      @for (it of search.page(); track it) {
        <mat-option [value]="it.text">{{ it.label }}</mat-option>
      }
    </mat-autocomplete>
  `),
})
export class MaterialTags extends TagsWidget {
  private readonly input = viewChild(MatChipInput);
  private readonly trigger = viewChild.required(MatAutocompleteTrigger);

  constructor() {
    super();
    injectProps(MatChipRow);
    passProps(this.input, { inputs: { matChipInputDisabledInteractive: 'disabledInteractive' } });
  }

  /** Material's separator key would also end a word of an input method, and swallow a submit. */
  protected confirm(event: KeyboardEvent, box: HTMLInputElement): void {
    const { panelOpen, activeOption } = this.trigger();
    if (event.key !== 'Enter' || event.isComposing || !box.value || (panelOpen && activeOption))
      return;
    event.preventDefault();
    this.add(box);
    this.trigger().closePanel();
  }
}
