import { Directive, inject } from '@angular/core';
import { MatAutocompleteTrigger } from '@angular/material/autocomplete';
import { passProps } from '@formwright/core/pack';

/**
 * Keeps an autocomplete's list shut on focus alone, where it would cover the error that a submit
 * has just pointed to, and shuts it on blur. List it after `MatAutocompleteModule` in `imports`.
 */
@Directive({
  selector: 'input[matAutocomplete][fwMaterialSuggestions]',
  host: { '(focusin)': 'trigger.closePanel()', '(focusout)': 'trigger.closePanel()' },
})
export class MaterialSuggestions {
  protected readonly trigger = inject(MatAutocompleteTrigger);

  constructor() {
    passProps(() => this.trigger, { inputs: { matAutocompletePosition: 'position' } });
  }
}
