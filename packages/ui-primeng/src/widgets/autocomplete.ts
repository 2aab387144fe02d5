import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwProps, SuggestWidget } from '@formwright/core/pack';
import { AutoComplete } from 'primeng/autocomplete';
import { PrimeDropdown } from '../parts/dropdown';
import { injectLook } from '../parts/look';
import { DROPDOWN } from '../parts/markup';
import { PrimeSuggestions } from '../parts/suggestions';
import { FORM_WORDS } from '../parts/words';

@Component({
  selector: 'fw-primeng-autocomplete',
  imports: [
    AutoComplete,
    FwInnerAria,
    FwProps,
    FwShell,
    PrimeDropdown,
    PrimeSuggestions,
    ReactiveFormsModule,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [FORM_WORDS],
  template: `
    <fw-shell>
      <p-autocomplete
        #list="fwpSuggestions"
        ${DROPDOWN}
        [inputSize]="look.prop('inputSize', undefined)"
        [fwpSuggestions]="search.page()"
        [suggestions]="list.texts()"
        [typeahead]="false"
        [showEmptyMessage]="false"
        [name]="field.model.key"
        [autocomplete]="field.model.autocomplete ?? 'off'"
        [readonly]="field.readonly()"
        [pt]="parts"
        [formControl]="control"
        (input)="type($event)"
        (compositionend)="type($event)"
      >
        <ng-template #item let-text>{{ list.label(text) }}</ng-template>
      </p-autocomplete>
    </fw-shell>
  `,
})
export class PrimeAutocomplete extends SuggestWidget {
  protected readonly look = injectLook();
  protected readonly parts: object = { option: { 'aria-label': null } };

  protected type(event: Event): void {
    if ((event as InputEvent).isComposing) return;
    this.control.setValue((event.target as HTMLInputElement).value);
  }
}
