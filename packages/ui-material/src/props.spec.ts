import { MAT_FORM_FIELD_DEFAULT_OPTIONS } from '@angular/material/form-field';
import { show } from './test/scene';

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

describe('material props', () => {
  for (const [json, material, outcome, opener] of CASES) {
    it(`pass ${Object.keys(material).join()} to ${String(json['widget'] ?? json.type)}`, async () => {
      const { user, find } = await show({ ...json, props: { material } });
      if (opener) await user.click(find(opener));
      expect(await user.until(() => document.querySelector(outcome))).toBeDefined();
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
