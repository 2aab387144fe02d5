import { computed, Directive, type Signal } from '@angular/core';
import { ChoiceWidget, type OptionGroup } from '@formwright/core/pack';

/** The base of a choice that is searched by typing. Its template includes `COMBOBOX_LIST`. */
@Directive()
export abstract class ComboboxWidget extends ChoiceWidget {
  /** Only matches, so that Enter takes the first. A list has its chosen options as chips. */
  protected readonly listed: Signal<readonly OptionGroup[]> = computed(() => {
    const { multiple } = this.field.model;
    const page = new Set(this.search.page().filter((it) => !multiple || !this.holds(it)));
    return this.found()
      .map(({ label, options }) => ({ label, options: options.filter((it) => page.has(it)) }))
      .filter((group) => group.options.length > 0);
  });

  /** The text that the autocomplete puts into the box for a key. */
  protected abstract readonly display: (key: string) => string;

  protected abstract pick(key: string): void;
}

export const COMBOBOX_LIST = `
  <mat-autocomplete
    #list
    [fwProps]="list"
    [aria-labelledby]="frame.floats() ? '' : ids.label"
    [autoActiveFirstOption]="search.text() !== ''"
    [displayWith]="display"
    (optionSelected)="pick($event.option.value)"
  >
    @for (group of listed(); track group.label) {
      @if (group.label) {
        <mat-optgroup [label]="group.label">
          @for (option of group.options; track option.key) {
            <mat-option [value]="option.key" [disabled]="option.disabled" [fwSelected]="holds(option)">{{ option.label }}</mat-option>
          }
        </mat-optgroup>
      } @else {
        @for (option of group.options; track option.key) {
          <mat-option [value]="option.key" [disabled]="option.disabled" [fwSelected]="holds(option)">{{ option.label }}</mat-option>
        }
      }
    }
    @if (search.remark(); as remark) {
      <mat-option disabled>{{ remark }}</mat-option>
    }
  </mat-autocomplete>`;
