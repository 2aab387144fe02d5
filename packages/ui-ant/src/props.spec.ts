import { Component } from '@angular/core';
import { NzAutocompleteComponent } from 'ng-zorro-antd/auto-complete';
import { NzButtonComponent } from 'ng-zorro-antd/button';
import { NzCardComponent } from 'ng-zorro-antd/card';
import { NzCascaderComponent } from 'ng-zorro-antd/cascader';
import { NzCheckboxComponent } from 'ng-zorro-antd/checkbox';
import { NzCollapseComponent, NzCollapsePanelComponent } from 'ng-zorro-antd/collapse';
import { NzColorPickerComponent } from 'ng-zorro-antd/color-picker';
import { NzDatePickerComponent } from 'ng-zorro-antd/date-picker';
import { NzDividerComponent } from 'ng-zorro-antd/divider';
import { NzInputDirective, NzInputWrapperComponent } from 'ng-zorro-antd/input';
import { NzMentionComponent } from 'ng-zorro-antd/mention';
import { NzRadioGroupComponent } from 'ng-zorro-antd/radio';
import { NzRateComponent } from 'ng-zorro-antd/rate';
import { NzSegmentedComponent } from 'ng-zorro-antd/segmented';
import { NzSelectComponent } from 'ng-zorro-antd/select';
import { NzSliderComponent } from 'ng-zorro-antd/slider';
import { NzStepsComponent } from 'ng-zorro-antd/steps';
import { NzSwitchComponent } from 'ng-zorro-antd/switch';
import { NzTableComponent } from 'ng-zorro-antd/table';
import { NzTabsComponent } from 'ng-zorro-antd/tabs';
import { NzTagComponent } from 'ng-zorro-antd/tag';
import { NzTimePickerPanelComponent } from 'ng-zorro-antd/time-picker';
import { NzTransferComponent } from 'ng-zorro-antd/transfer';
import { NzTreeSelectComponent } from 'ng-zorro-antd/tree-select';
import { NzUploadComponent } from 'ng-zorro-antd/upload';
import {
  auditProps,
  forbidPropWarnings,
  type Audit,
} from '../../core/pack/src/parts/props-audit.spec';
import { find, show } from './stage.spec';
import { withStylesheet } from './with-stylesheet.spec';

@Component({ selector: 'inputs-0', template: '' })
class NzInputDirectiveInputs extends NzInputDirective {}

const options = ['One', 'Two'];
const fields = [{ type: 'section', label: 'Part', fields: [{ type: 'text', key: 'b' }] }];
const large = { nzSize: 'large' };
const container = (type: string, widget?: string) => ({ type, widget, key: undefined, fields });

/** A field, its `props`, what they put on the page, and the button that shows it. */
const CASES: [Record<string, unknown>, object, string, string?][] = [
  ...['text', 'number', 'textarea', 'autocomplete', 'color', 'date', 'time'].map(
    (type): [Record<string, unknown>, object, string] => [{ type }, large, '.ant-input-lg'],
  ),
  [{ type: 'text' }, { nzAddonBefore: 'https://' }, '.ant-input-group-addon'],
  [{ type: 'text' }, { spellcheck: false }, 'input[spellcheck=false]'],
  [{ type: 'mention' }, { nzVariant: 'filled' }, '.ant-mentions-filled'],
  [{ type: 'checkbox' }, { nzIndeterminate: true }, '.ant-checkbox-indeterminate'],
  [{ type: 'checkbox-group', options }, { nzIndeterminate: true }, '.ant-checkbox-indeterminate'],
  [{ type: 'switch' }, { nzSize: 'small' }, '.ant-switch-small'],
  [{ type: 'select', options }, large, '.ant-select-lg'],
  [{ type: 'tags' }, large, '.ant-select-lg'],
  [{ type: 'tree-select', options }, large, '.ant-select-lg'],
  [{ type: 'cascader', options }, large, '.ant-select-lg'],
  [
    { type: 'radio', options },
    { nzButtonStyle: 'solid' },
    '.ant-radio-group-solid .ant-radio-button',
  ],
  [{ type: 'segmented', options }, { nzBlock: true }, '.ant-segmented-block'],
  [{ type: 'chips', options }, { nzBordered: false }, '.ant-tag-borderless'],
  [{ type: 'transfer', options }, { nzShowSearch: true }, '.ant-input[aria-label=Search]'],
  [{ type: 'slider' }, { nzMarks: { 50: 'Half' } }, '.ant-slider-mark-text'],
  [{ type: 'rate', default: 1.5 }, { nzAllowHalf: true }, '.ant-rate-star-half'],
  [{ type: 'file' }, { nzDirectory: true }, '[webkitdirectory]'],
  [{ type: 'date' }, { nzShowWeekNumber: true }, '.ant-picker-cell-week', 'Open calendar'],
  [
    { type: 'time' },
    { nzMinuteStep: 20 },
    'ul:nth-child(2) > :nth-child(3):last-child',
    'Open clock',
  ],
  [{ type: 'date-range' }, large, '.ant-picker-large'],
  [{ type: 'date-range' }, { nzShowWeekNumber: true }, '.ant-picker-cell-week', 'Open calendar'],
  [
    { type: 'datetime' },
    { nzShowTime: { nzMinuteStep: 20 } },
    'ul:nth-child(2) > :nth-child(3):last-child',
    'Open calendar',
  ],
  [{ type: 'button', key: undefined }, { nzDanger: true }, '.ant-btn-dangerous'],
  [{ type: 'color' }, { nzTitle: 'Paint' }, '.ant-color-picker-title', 'Pick a colour'],
  [
    { type: 'array', widget: 'table', item: { type: 'text' } },
    { nzBordered: true },
    '.ant-table-bordered',
  ],
  [container('section', 'card'), { nzSize: 'small' }, '.ant-card-small'],
  [container('section', 'collapsible'), { nzGhost: true }, '.ant-collapse-ghost'],
  [container('tabs'), { nzType: 'card' }, '.ant-tabs-card'],
  [container('steps'), { nzDirection: 'vertical' }, '.ant-steps-vertical'],
  [{ type: 'divider', key: undefined }, { nzDashed: true }, '.ant-divider-dashed'],
];

const BOXES = 'text number textarea autocomplete color date time';

/** What each widget keeps for itself, besides the inputs that are reserved in every pack. */
const AUDITS: Audit[] = [
  [BOXES, NzInputDirectiveInputs, 'nzStatus'],
  [BOXES, NzInputWrapperComponent, 'nzPrefix nzSuffix'],
  ['autocomplete', NzAutocompleteComponent, 'nzDataSource compareWith'],
  ['mention', NzMentionComponent, 'nzSuggestions nzValueWith'],
  ['color', NzColorPickerComponent, 'nzValue nzFlipFlop'],
  [
    'date datetime date-range',
    NzDatePickerComponent,
    'nzInline nzDropdownClassName nzMode nzShowTime nzFormat nzOpen nzDisabledDate nzDisabledTime nzDateRender',
    'Open calendar',
  ],
  [
    'time',
    NzTimePickerPanelComponent,
    'nzInDatePicker nzDefaultOpenValue nzDisabledHours nzDisabledMinutes nzDisabledSeconds',
    'Open clock',
  ],
  ['slider', NzSliderComponent, 'nzRange nzMin nzMax'],
  ['rate', NzRateComponent, 'nzCount'],
  ['checkbox checkbox-group', NzCheckboxComponent, 'nzChecked'],
  ['switch', NzSwitchComponent, 'nzControl'],
  [
    'select multiselect tags',
    NzSelectComponent,
    'nzMode nzOptions nzOpen nzServerSearch compareWith',
  ],
  ['radio', NzRadioGroupComponent, 'nzName'],
  ['segmented', NzSegmentedComponent, 'nzName nzOptions'],
  ['chips', NzTagComponent, 'nzMode nzChecked'],
  [
    'tree-select',
    NzTreeSelectComponent,
    'nzNodes nzOpen nzMultiple nzCheckable nzExpandedKeys nzDefaultExpandAll nzDisplayWith nzTreeTemplate nzVirtualHeight nzAsyncData',
  ],
  [
    'cascader',
    NzCascaderComponent,
    'nzOptions nzOptionRender nzOpen nzMultiple nzShowInput nzValueProperty nzLabelProperty',
  ],
  [
    'transfer',
    NzTransferComponent,
    'nzDataSource nzTargetKeys nzSelectedKeys nzOneWay nzFilterOption nzCanMove',
  ],
  [
    'file',
    NzUploadComponent,
    'nzType nzAction nzBeforeUpload nzCustomRequest nzAccept nzFileType nzSize nzLimit nzMaxCount nzFilter nzFileList nzMultiple nzShowUploadList',
  ],
  ['table', NzTableComponent, 'nzData nzTemplateMode nzShowPagination'],
  ['card', NzCardComponent],
  ['collapsible', NzCollapseComponent],
  ['collapsible', NzCollapsePanelComponent, 'nzActive nzHeader nzCollapsible'],
  ['tabs', NzTabsComponent, 'nzSelectedIndex nzLinkRouter nzHideAll nzDestroyInactiveTabPane'],
  ['steps', NzStepsComponent, 'nzCurrent nzStartIndex'],
  ['divider', NzDividerComponent],
  ['button', NzButtonComponent],
];

describe('Ant Design: props', () => {
  withStylesheet();

  auditProps('ant', show, AUDITS);

  for (const [json, ant, selector, opener] of CASES) {
    it(`sets ${Object.keys(ant)[0]} of ${json['widget'] ?? json['type']}`, async () => {
      forbidPropWarnings();
      const { page, user } = await show({ ...json, props: { ant } });
      if (opener) await page.press(opener);
      expect(await user.until(() => find(selector))).toBeDefined();
    });
  }

  it('warns of an input that a popup keeps, once it is drawn', async () => {
    const warn = spyOn(console, 'warn');
    const { page } = await show({ type: 'date', props: { ant: { nzMode: 'year' } } });
    await page.press('Open calendar');
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching('"nzMode" of the field "A"'));
  });

  it('cannot change the shape of a value', async () => {
    const { page, held } = await show({
      type: 'select',
      options,
      props: { ant: { nzMode: 'tags' } },
    });
    await page.fill({ A: 'Two' });
    expect([held(), find('.ant-select-multiple')]).toEqual(['Two', null]);
  });

  it('cannot make the kit send a file', async () => {
    const send = spyOn(XMLHttpRequest.prototype, 'send');
    const fetched = spyOn(window, 'fetch');
    const file = new File([''], 'a.txt');
    const { page, held } = await show({
      type: 'file',
      props: { ant: { nzAction: '/files', nzBeforeUpload: null } },
    });
    await page.fill({ A: [file] });
    expect([held(), send.calls.count(), fetched.calls.count()]).toEqual([file, 0, 0]);
  });

  it("keeps a slider's marks as text", async () => {
    await show({
      type: 'slider',
      props: { ant: { nzMarks: { 0: '<b>a</b>', 9: { label: '<b>b</b>' } } } },
    });
    expect(find('.ant-slider-mark').textContent).toBe('<b>a</b><b>b</b>');
  });
});
