import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwProps, TagsWidget } from '@formwright/core/pack';
import { AutoComplete } from 'primeng/autocomplete';
import { PrimeDropdown } from '../parts/dropdown';
import { injectLook } from '../parts/look';
import { DROPDOWN } from '../parts/markup';
import { PrimeSuggestions } from '../parts/suggestions';
import { FORM_WORDS } from '../parts/words';

@Component({
  selector: 'fw-primeng-tags',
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
        multiple
        ${DROPDOWN}
        [inputSize]="look.prop('inputSize', undefined)"
        [fwpSuggestions]="search.page()"
        [suggestions]="list.texts()"
        [typeahead]="false"
        [showEmptyMessage]="false"
        [readonly]="field.readonly()"
        [pt]="parts()"
        [formControl]="control"
        (input)="search.set(box($event).value)"
        (onInputKeydown)="confirm($event, kit)"
        (onSelect)="search.set('')"
        (onBlur)="add(box($event))"
      >
        <ng-template #item let-text>{{ list.label(text) }}</ng-template>
      </p-autocomplete>
    </fw-shell>
  `,
})
export class PrimeTags extends TagsWidget {
  protected readonly look = injectLook();
  /** The kit makes its text box an option of a listbox, and an option cannot hold a control. */
  protected readonly parts = computed((): object => ({
    option: { 'aria-label': null },
    inputMultiple: { role: 'group', 'aria-orientation': null },
    inputChip: { role: 'none' },
    chipItem: {
      role: 'group',
      'aria-selected': null,
      'aria-setsize': null,
      'aria-posinset': null,
      'data-count': this.tags().length,
    },
    pcChip: {
      root: { 'aria-label': null },
      // The left arrow and Backspace reach the tags, so they need not be stops of Tab.
      removeIcon: {
        tabindex: -1,
        'aria-label': this.field.message('remove'),
        hidden: !this.field.editable() || null,
      },
    },
  }));

  protected box(event: Event): HTMLInputElement {
    return event.target as HTMLInputElement;
  }

  /** Left to the kit, Enter would add both the text and the suggestion, and then submit the form. */
  protected confirm(event: KeyboardEvent, kit: AutoComplete): void {
    const box = this.box(event);
    if (event.key !== 'Enter' || !box.value) return;
    event.preventDefault();
    this.add(box, kit.focusedOptionIndex() < 0 ? box.value : '');
  }
}
