import { Component } from '@angular/core';
import { AutoComplete } from 'primeng/autocomplete';
import { ButtonDirective } from 'primeng/button';
import { Card } from 'primeng/card';
import { CascadeSelect } from 'primeng/cascadeselect';
import { Checkbox } from 'primeng/checkbox';
import { ColorPicker } from 'primeng/colorpicker';
import { DatePicker } from 'primeng/datepicker';
import { Divider } from 'primeng/divider';
import { Fieldset } from 'primeng/fieldset';
import { FileUpload } from 'primeng/fileupload';
import { InputText } from 'primeng/inputtext';
import { MultiSelect } from 'primeng/multiselect';
import { Panel } from 'primeng/panel';
import { PickList } from 'primeng/picklist';
import { RadioButton } from 'primeng/radiobutton';
import { Rating } from 'primeng/rating';
import { Select } from 'primeng/select';
import { SelectButton } from 'primeng/selectbutton';
import { Slider } from 'primeng/slider';
import { Stepper } from 'primeng/stepper';
import { Table } from 'primeng/table';
import { Tabs } from 'primeng/tabs';
import { Textarea } from 'primeng/textarea';
import { ToggleSwitch } from 'primeng/toggleswitch';
import { TreeSelect } from 'primeng/treeselect';
import {
  auditProps,
  forbidPropWarnings,
  type Audit,
} from '../../core/pack/src/parts/props-audit.spec';
import { show } from './test/show';

@Component({ selector: 'inputs-0', template: '' })
class InputTextInputs extends InputText {}

@Component({ selector: 'inputs-1', template: '' })
class TextareaInputs extends Textarea {}

@Component({ selector: 'inputs-2', template: '' })
class ButtonDirectiveInputs extends ButtonDirective {}

const options = ['One', 'Two'];
const fields = [{ type: 'text', key: 'inner' }];
const section = { type: 'section', key: undefined, fields };
const panels = {
  key: undefined,
  fields: [section, { type: 'section', fields: [{ type: 'text', key: 'other' }] }],
};
const marked = { styleClass: 'marked' };

/** A field, its props, and what they put on the page. */
const CASES: [Record<string, unknown>, object, string][] = [
  [
    { type: 'text' },
    { pSize: 'small', variant: 'filled', spellcheck: false },
    '.p-inputtext-sm.p-variant-filled[spellcheck=false]',
  ],
  [{ type: 'text' }, { fluid: false }, '[data-key=a] .p-inputtext:not(.p-inputtext-fluid)'],
  [{ type: 'autocomplete', options }, { inputSize: 7 }, 'input[size="7"]'],
  [{ type: 'date-range' }, { variant: 'filled' }, '.fwp-pair .p-variant-filled'],
  [{ type: 'textarea' }, { autoResize: true }, '.p-textarea-resizable'],
  [{ type: 'mention', options }, { pSize: 'large' }, '.p-textarea-lg'],
  [{ type: 'autocomplete', options }, { dropdown: true }, '.p-autocomplete-dropdown'],
  [{ type: 'tags' }, marked, 'p-autocomplete.marked'],
  [{ type: 'color' }, marked, 'p-colorpicker.marked'],
  [{ type: 'slider' }, marked, 'p-slider.marked'],
  [{ type: 'rate' }, { iconOffClass: 'marked' }, 'p-rating .marked'],
  [{ type: 'checkbox' }, { ...marked, size: 'large' }, '.p-checkbox-lg.marked'],
  [{ type: 'switch' }, marked, 'p-toggleswitch.marked'],
  [{ type: 'radio', options }, { tabindex: 3, size: 'small' }, '.p-radiobutton-sm [tabindex="3"]'],
  [{ type: 'checkbox-group', options }, marked, 'p-checkbox.marked'],
  [{ type: 'segmented', options }, { ...marked, size: 'small' }, '.p-togglebutton-sm.marked'],
  [
    { type: 'select', options },
    { ...marked, variant: 'filled' },
    'p-select.marked.p-variant-filled',
  ],
  [{ type: 'multiselect', options, default: ['One'] }, { display: 'chip' }, 'p-multiselect p-chip'],
  [{ type: 'tree-select', options }, { containerStyleClass: 'marked' }, 'p-treeselect.marked'],
  [{ type: 'cascader', options }, marked, 'p-cascadeselect.marked'],
  [{ type: 'transfer', options }, marked, '.p-picklist.marked'],
  [{ type: 'file' }, marked, '.p-fileupload.marked'],
  [
    { type: 'array', widget: 'table', item: { type: 'text' } },
    { showGridlines: true },
    '.p-datatable-gridlines',
  ],
  [section, marked, 'fieldset.marked'],
  [{ ...section, widget: 'card' }, { subheader: 'More' }, '.p-card-subtitle'],
  [{ ...section, widget: 'collapsible' }, marked, 'p-panel.marked'],
  [{ type: 'tabs', ...panels }, { scrollable: false }, 'p-tabs:not(.p-tabs-scrollable)'],
  [{ type: 'steps', ...panels }, { linear: true }, '.p-step-header:disabled'],
  [{ type: 'divider', key: undefined }, { type: 'dashed' }, '.p-divider-dashed'],
  [
    { type: 'button', key: undefined },
    { severity: 'danger', outlined: true },
    '.p-button-danger.p-button-outlined',
  ],
];

/** The pack's styles and ARIA depend on the kit's classes and on `pt`. */
const BASE = 'unstyled ptOptions';
const CONTROL = `${BASE} invalid name`;
/** The definition's own rules take the place of these. */
const RULED = `${CONTROL} pattern min max step minlength maxlength`;
const PICKER = `${RULED} inputSize appendTo inline selectionMode dataType timeOnly showTime minDate maxDate defaultDate`;

/** What each widget keeps for itself, besides the inputs that are reserved in every pack. */
const AUDITS: Audit[] = [
  [
    'text number color date time datetime date-range',
    InputTextInputs,
    `${CONTROL} hostName ptInputText pInputTextPT pInputTextUnstyled`,
  ],
  ['textarea mention', TextareaInputs, `${CONTROL} pTextareaPT pTextareaUnstyled`],
  ['autocomplete tags', AutoComplete, RULED],
  ['color', ColorPicker, CONTROL],
  ['date datetime date-range', DatePicker, PICKER, 'Open calendar'],
  ['time', DatePicker, PICKER, 'Open clock'],
  ['slider', Slider, CONTROL],
  ['rate', Rating, CONTROL],
  ['checkbox checkbox-group', Checkbox, CONTROL],
  ['switch', ToggleSwitch, CONTROL],
  ['radio', RadioButton, CONTROL],
  ['segmented chips', SelectButton, CONTROL],
  ['select', Select, `${RULED} inputSize`],
  ['multiselect', MultiSelect, CONTROL],
  ['tree-select', TreeSelect, CONTROL],
  ['cascader', CascadeSelect, CONTROL],
  ['transfer', PickList, `${BASE} source target`],
  ['file', FileUpload, BASE],
  ['table', Table, BASE],
  ['section', Fieldset, BASE],
  ['card', Card, BASE],
  ['collapsible', Panel, BASE],
  // These two draw their panels themselves.
  ['tabs', Tabs, `${BASE} lazy`],
  ['steps', Stepper, `${BASE} transitionOptions motionOptions`],
  ['divider', Divider, BASE],
  [
    'button',
    ButtonDirectiveInputs,
    `${BASE} hostName ptButtonDirective pButtonPT pButtonUnstyled label icon iconPos loading loadingIcon`,
  ],
];

describe('primeng props', () => {
  auditProps('primeng', show, AUDITS);

  for (const [json, primeng, selector] of CASES) {
    it(`reach the component of ${json.widget ?? json.type}`, async () => {
      forbidPropWarnings();
      const { find } = await show({ ...json, props: { primeng } });
      expect(await find(selector)).toBeTruthy();
    });
  }

  for (const [type, button, primeng, selector] of [
    ['date', 'Open calendar', { showButtonBar: true }, '.p-datepicker-buttonbar'],
    ['datetime', 'Open calendar', { showSeconds: true }, '.p-datepicker-second-picker'],
    ['date-range', 'Open calendar', { numberOfMonths: 2 }, '.p-datepicker-calendar + div'],
    ['time', 'Open clock', { showSeconds: true }, '.p-datepicker-second-picker'],
  ] as const) {
    it(`reach the picker of ${type}`, async () => {
      forbidPropWarnings();
      const { page, find } = await show({ type, props: { primeng } });
      await page.press(button);
      expect(await find(selector)).toBeTruthy();
    });
  }

  it('cannot write a style sheet', async () => {
    const primeng = { responsive: true, breakpoint: '1234px' };
    await show({ type: 'transfer', options, props: { primeng } });
    expect(document.head.textContent).not.toContain('1234px');
  });

  it("cannot start the kit's uploader", async () => {
    const primeng = { auto: true, customUpload: false, url: '/nowhere' };
    const open = spyOn(XMLHttpRequest.prototype, 'open');
    const { page } = await show({ type: 'file', props: { primeng } });
    const field = await page.field('A');
    await field.enter([new File([''], 'a.txt')]);
    expect([await field.read(), open.calls.count()]).toEqual([['a.txt'], 0]);
  });
});
