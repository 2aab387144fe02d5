import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatInput } from '@angular/material/input';
import { FwInput, SuggestWidget } from '@formwright/core/pack';
import { FIELD_PARTS, inFormField } from './parts/form-field';
import { MaterialSuggestions } from './parts/suggestions';

@Component({
  selector: 'fw-material-autocomplete',
  imports: [
    FIELD_PARTS,
    ReactiveFormsModule,
    MatInput,
    FwInput,
    MatAutocompleteModule,
    MaterialSuggestions,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: inFormField(`
    <input
      matInput
      fwInput
      fwProps
      fwMaterialControl
      fwMaterialSuggestions
      [id]="ids.control"
      [autocomplete]="field.model.autocomplete ?? 'off'"
      [matAutocomplete]="list"
      [placeholder]="placeholder()"
      [readonly]="field.readonly()"
      [formControl]="control"
    />
    <mat-autocomplete #list [fwProps]="list" [aria-labelledby]="frame.floats() ? '' : ids.label">
      @for (it of search.page(); track it) {
        <mat-option [value]="it.text">{{ it.label }}</mat-option>
      }
    </mat-autocomplete>
  `),
})
export class MaterialAutocomplete extends SuggestWidget {}
