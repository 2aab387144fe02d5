import { show } from './test/show';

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

describe('primeng props', () => {
  for (const [json, primeng, selector] of CASES) {
    it(`reach the component of ${json.widget ?? json.type}`, async () => {
      const { find } = await show({ ...json, props: { primeng } });
      expect(await find(selector)).toBeTruthy();
    });
  }

  for (const [type, button, primeng, selector] of [
    ['date', 'Open calendar', { showButtonBar: true }, '.p-datepicker-buttonbar'],
    ['time', 'Open clock', { showSeconds: true }, '.p-datepicker-second-picker'],
  ] as const) {
    it(`reach the picker of ${type}`, async () => {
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
