import { find, show } from './stage.spec';
import { withStylesheet } from './with-stylesheet.spec';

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

describe('Ant Design: props', () => {
  withStylesheet();

  for (const [json, ant, selector, opener] of CASES) {
    it(`sets ${Object.keys(ant)[0]} of ${json['widget'] ?? json['type']}`, async () => {
      const { page, user } = await show({ ...json, props: { ant } });
      if (opener) await page.press(opener);
      expect(await user.until(() => find(selector))).toBeDefined();
    });
  }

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
