import { Component } from '@angular/core';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS, MatFormField } from '@angular/material/form-field';
import { MatAutocomplete, MatAutocompleteTrigger } from '@angular/material/autocomplete';
import { MatButtonToggle, MatButtonToggleGroup } from '@angular/material/button-toggle';
import { MatButton } from '@angular/material/button';
import { MatCard } from '@angular/material/card';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatChipInput, MatChipListbox, MatChipOption, MatChipRow } from '@angular/material/chips';
import { MatDatepicker, MatDateRangeInput, MatDateRangePicker } from '@angular/material/datepicker';
import { MatDivider } from '@angular/material/divider';
import { MatExpansionPanel, MatExpansionPanelHeader } from '@angular/material/expansion';
import { MatInput } from '@angular/material/input';
import { MatListOption } from '@angular/material/list';
import { MatMenu } from '@angular/material/menu';
import { MatRadioButton, MatRadioGroup } from '@angular/material/radio';
import { MatSelect } from '@angular/material/select';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { MatSlider } from '@angular/material/slider';
import { MatStepper } from '@angular/material/stepper';
import { MatTable } from '@angular/material/table';
import { MatTabGroup } from '@angular/material/tabs';
import { MatTimepicker } from '@angular/material/timepicker';
import {
  auditProps,
  forbidPropWarnings,
  type Audit,
} from '../../core/pack/src/parts/props-audit.spec';
import { show } from './test/scene';

@Component({ selector: 'inputs-3', template: '' })
class MatInputInputs extends MatInput {}

@Component({ selector: 'inputs-4', template: '' })
class MatAutocompleteTriggerInputs extends MatAutocompleteTrigger {}

@Component({ selector: 'inputs-0', template: '' })
class MatChipInputInputs extends MatChipInput {}

@Component({ selector: 'inputs-1', template: '' })
class MatRadioGroupInputs extends MatRadioGroup {}

@Component({ selector: 'inputs-2', template: '' })
class MatButtonToggleGroupInputs extends MatButtonToggleGroup {}

const options = ['x', 'y'];
const many = Array.from({ length: 30 }, (_, index) => `Item ${index}`);
const fields = [{ type: 'section', label: 'One', fields: [{ type: 'text', key: 'b' }] }];

/** A field, its props, what they bring about, and what to click to see it. */
type Case = [{ type: string; [name: string]: unknown }, object, string, string?];

const CASES: Case[] = [
  ...'text number textarea autocomplete mention color select multiselect tags tree-select cascader date time datetime date-range'
    .split(' ')
    .map((type): Case => [
      { type, ...(/select|cascader|auto|mention/.test(type) ? { options } : {}) },
      { appearance: 'outline' },
      '.mat-form-field-appearance-outline',
    ]),
  [{ type: 'text' }, { spellcheck: false }, 'input[spellcheck=false]'],
  [
    { type: 'text', disabled: true },
    { disabledInteractive: true },
    '.mat-mdc-input-disabled-interactive',
  ],
  [
    { type: 'segmented', options },
    { appearance: 'legacy' },
    'mat-button-toggle-group:not([class*=standard])',
  ],
  [{ type: 'datetime' }, { startView: 'year', interval: '6h' }, 'mat-year-view', 'button'],
  [{ type: 'tags' }, { highlighted: true }, 'mat-chip-grid'],
  [{ type: 'button', key: undefined }, { matButton: 'tonal' }, '.mat-tonal-button'],
  [{ type: 'checkbox' }, { labelPosition: 'before' }, '.mdc-form-field--align-end'],
  [{ type: 'switch' }, { labelPosition: 'before' }, '.mdc-form-field--align-end'],
  [{ type: 'radio', options }, { labelPosition: 'before' }, '.mdc-form-field--align-end'],
  [{ type: 'checkbox-group', options }, { labelPosition: 'before' }, '.mdc-form-field--align-end'],
  [{ type: 'segmented', options }, { vertical: true }, '.mat-button-toggle-vertical'],
  [{ type: 'chips', options }, { highlighted: true }, '.mat-mdc-chip-highlighted'],
  [{ type: 'tags', default: ['x'] }, { highlighted: true }, '.mat-mdc-chip-highlighted'],
  [{ type: 'slider' }, { discrete: true }, '.mdc-slider--discrete'],
  [
    { type: 'transfer', options },
    { togglePosition: 'after' },
    '.mdc-list-item--with-trailing-checkbox',
  ],
  [{ type: 'select', options }, { panelClass: 'mine' }, '.mine', '.mat-mdc-select-trigger'],
  [{ type: 'select', options: many }, { class: 'mine' }, '[role=listbox].mine', 'input'],
  [{ type: 'autocomplete', options }, { class: 'mine' }, '[role=listbox].mine', 'input'],
  [{ type: 'cascader', options }, { class: 'mine' }, '[role=menu].mine', 'input'],
  [{ type: 'date' }, { startView: 'year' }, 'mat-year-view', 'button'],
  [{ type: 'date-range' }, { touchUi: true }, '.mat-datepicker-content-touch', 'button'],
  [{ type: 'time' }, { interval: '6h' }, 'mat-option:nth-of-type(4):last-of-type', 'button'],
  [
    { type: 'array', widget: 'table', item: { type: 'text' } },
    { fixedLayout: true },
    '.mat-table-fixed-layout',
  ],
  [{ type: 'section', widget: 'card', fields }, { appearance: 'filled' }, '.mat-mdc-card-filled'],
  [
    { type: 'section', widget: 'collapsible', fields },
    { togglePosition: 'before' },
    '.mat-expansion-toggle-indicator-before',
  ],
  [{ type: 'tabs', fields }, { headerPosition: 'below' }, '.mat-mdc-tab-group-inverted-header'],
  [{ type: 'steps', fields }, { orientation: 'vertical' }, '.mat-stepper-vertical'],
  [{ type: 'divider' }, { inset: true }, '.mat-divider-inset'],
];

const BOXES =
  'text number textarea autocomplete mention color long-select tree-select cascader date time';
const SUGGESTING = 'autocomplete tags long-select long-multiselect';

/** What each widget keeps for itself, besides the inputs that are reserved in every pack. */
const AUDITS: Audit[] = [
  [BOXES, MatInputInputs, 'placeholder name type errorStateMatcher aria-describedby'],
  [`${BOXES} select tags date-range`, MatFormField],
  [SUGGESTING, MatAutocomplete],
  [
    SUGGESTING,
    MatAutocompleteTriggerInputs,
    'matAutocomplete matAutocompleteConnectedTo matAutocompleteDisabled autocomplete',
  ],
  ['tags long-multiselect', MatChipRow],
  [
    'tags long-multiselect',
    MatChipInputInputs,
    'matChipInputFor matChipInputAddOnBlur matChipInputSeparatorKeyCodes placeholder',
  ],
  ['select multiselect', MatSelect],
  ['slider', MatSlider],
  ['checkbox checkbox-group', MatCheckbox],
  ['switch', MatSlideToggle],
  ['radio', MatRadioButton],
  ['radio', MatRadioGroupInputs, 'selected'],
  ['segmented', MatButtonToggle],
  ['segmented', MatButtonToggleGroupInputs, 'hideMultipleSelectionIndicator'],
  ['chips', MatChipListbox],
  ['chips', MatChipOption],
  ['cascader', MatMenu],
  ['transfer', MatListOption],
  ['date', MatDatepicker],
  ['date-range', MatDateRangeInput],
  ['date-range', MatDateRangePicker],
  ['time', MatTimepicker, 'options aria-label aria-labelledby'],
  ['table', MatTable],
  ['card', MatCard],
  ['collapsible', MatExpansionPanel],
  ['collapsible', MatExpansionPanelHeader],
  ['tabs', MatTabGroup],
  ['steps', MatStepper, 'headerPrefix'],
  ['divider', MatDivider],
  ['button', MatButton],
];

describe('material props', () => {
  auditProps('material', show, AUDITS);

  for (const [json, material, outcome, opener] of CASES) {
    it(`pass ${Object.keys(material).join()} to ${String(json['widget'] ?? json.type)}`, async () => {
      forbidPropWarnings();
      const { user, find } = await show({ ...json, props: { material } });
      if (opener) await user.click(find(opener));
      expect(await user.until(() => document.querySelector(outcome))).toBeDefined();
    });
  }

  for (const json of [
    { type: 'datetime' },
    { type: 'rate' },
    { type: 'array', item: { type: 'text' } },
  ]) {
    it(`give one warning if nothing in ${json.type} takes them`, async () => {
      const warn = spyOn(console, 'warn');
      const { user } = await show({ ...json, props: { material: { unheardOf: 1 } } });
      await user.until(() => warn.calls.any());
      expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching('"unheardOf"'));
    });
  }

  it("leave the app's own defaults in force", async () => {
    const useValue = { appearance: 'outline', floatLabel: 'always' };
    const { find } = await show({ type: 'text' }, [
      { provide: MAT_FORM_FIELD_DEFAULT_OPTIONS, useValue },
    ]);
    expect(
      find('.mat-form-field-appearance-outline.mat-mdc-form-field-label-always-float'),
    ).not.toBeNull();
  });
});
