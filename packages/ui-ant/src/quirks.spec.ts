import { activeText, find, show } from './stage.spec';
import { withStylesheet } from './with-stylesheet.spec';

const options = ['One', 'Two', { value: 'Off', disabled: true }];
const tree = [
  { value: 'eu', label: '<i>EU</i>', children: [{ value: 'b', label: '<i>Bonn</i>' }] },
];

describe('Ant Design: quirks', () => {
  withStylesheet();

  for (const [type, value] of [
    ['tree-select', 'b'],
    ['cascader', ['eu', 'b']],
    ['select', 'b'],
  ] as const) {
    it(`keeps the labels of ${type} as text`, async () => {
      const { user } = await show({ type, options: tree }, value);
      await user.click(find('[role=combobox]'));
      const popup = await user.until(() =>
        find('.cdk-overlay-pane :is([role=option], [role=treeitem])')?.closest('.cdk-overlay-pane'),
      );
      expect(popup!.textContent).toContain('<i>Bonn</i>');
      expect(find('nz-select-item').textContent).toContain('<i>Bonn</i>');
      expect(find('.cdk-overlay-pane i, fw-form i')).toBeNull();
    });

    it(`clears ${type} by keyboard`, async () => {
      const { user, held } = await show({ type, options: tree }, value);
      find('[role=combobox]').focus();
      await user.press('Backspace');
      expect(held()).toEqual(type === 'cascader' ? [] : null);
    });

    it(`opens ${type} on Enter, and keeps focus when it closes`, async () => {
      const { user, form, submitted } = await show({ type, options: tree });
      const box = find('[role=combobox]');
      box.focus();
      await user.press('Enter');
      expect(box.ariaExpanded).toBe('true');
      await user.press('Escape');
      expect([box.ariaExpanded, form.field('a').touched(), submitted]).toEqual([
        'false',
        false,
        [],
      ]);
      expect(document.activeElement).toBe(box);
    });
  }

  it('points screen readers at the active option', async () => {
    const { user } = await show({ type: 'select', options });
    find('[role=combobox]').focus();
    await user.press('ArrowDown', 'ArrowDown');
    await user.until(activeText);
    expect(activeText()).toBe('Two');
  });

  it('walks a tree by keyboard, and keeps a value that is chosen again', async () => {
    const { user, page, held } = await show({ type: 'tree-select', options: tree });
    find('[role=combobox]').focus();
    await user.press('ArrowDown', 'ArrowRight', 'ArrowDown');
    expect(activeText()).toBe('<i>Bonn</i>');
    await user.press('Enter');
    await page.fill({ A: ['<i>EU</i>', '<i>Bonn</i>'] });
    expect([held(), find('nz-select-item').textContent.trim()]).toEqual(['b', '<i>Bonn</i>']);
  });

  it('searches a cascader without regard to case', async () => {
    const { user, held } = await show({
      type: 'cascader',
      options: tree,
      props: { ant: { nzShowSearch: true } },
    });
    await user.type(find('[role=combobox]'), 'BONN');
    await user.press('ArrowDown', 'Enter');
    expect(held()).toEqual(['eu', 'b']);
  });

  it('keeps a tag that is typed twice, or left by Tab', async () => {
    const { user, held } = await show({ type: 'tags' }, ['red']);
    await user.click(find('[role=combobox]'));
    for (const [text, key] of [
      ['red', 'Enter'],
      ['blue', 'Tab'],
    ]) {
      await user.type(find('[role=combobox]'), text);
      await user.press(key);
    }
    expect(held()).toEqual(['red', 'blue']);
  });

  it('keeps the text of a tag when focus leaves its open list', async () => {
    const { user, held } = await show({ type: 'tags' });
    await user.click(find('[role=combobox]'));
    await user.type(find('[role=combobox]'), 'loose');
    find('[type=submit]').focus();
    await user.settle();
    expect([held(), find('[role=combobox]').ariaExpanded]).toEqual([['loose'], 'false']);
  });

  it('finds a mention by its label', async () => {
    const { user, held } = await show({
      type: 'mention',
      options: [{ value: 'u7', label: 'Ada' }],
    });
    await user.type(find('textarea'), '@ad');
    expect(activeText()).toBe('Ada');
    await user.press('Enter');
    expect(held()).toBe('@u7 ');
  });

  it('keeps the list of mentions beside its box in right-to-left text', async () => {
    document.body.dir = 'rtl';
    try {
      const { user } = await show({ type: 'mention', options });
      await user.type(find('textarea'), '@');
      const [list, box] = ['.cdk-overlay-pane', 'textarea'].map((it) =>
        find(it).getBoundingClientRect(),
      );
      expect(list.right).toBeLessThanOrEqual(box.right + 1);
    } finally {
      document.body.removeAttribute('dir');
    }
  });

  it('keeps a radio button disabled after its group was', async () => {
    const { user, form } = await show({ type: 'radio', options });
    for (const disabled of [true, false]) {
      form.configure({ disabled });
      await user.settle();
    }
    expect(document.querySelectorAll('[type=radio]:disabled').length).toBe(1);
  });

  it('marks no segment until there is a value', async () => {
    const { user, held } = await show({ type: 'segmented', options });
    expect(find('.ant-segmented-item-selected')).toBeNull();
    find('[type=radio]').focus();
    await user.press(' ');
    expect([held(), find('.ant-segmented-item-selected').textContent.trim()]).toEqual([
      'One',
      'One',
    ]);
  });

  it('lets Tab leave the stars', async () => {
    const { user } = await show({ type: 'rate' });
    find('[role=slider]').focus();
    await user.press('Tab');
    expect(document.activeElement).not.toBe(find('[role=slider]'));
  });

  it('steps a slider without rounding errors', async () => {
    const { user, held } = await show({ type: 'slider', max: 1, step: 0.1 }, 0.2);
    find('[role=slider]').focus();
    await user.press('ArrowRight');
    expect(held()).toBe(0.3);
  });

  it("shows the calendar in the form's language, and works it by keyboard", async () => {
    const { page, user, held } = await show(
      { type: 'date', max: '2024-03-05' },
      '2024-01-31',
      'de-DE',
    );
    await user.click(find('.fwa-opener'));
    expect(find('.fwa-popup').innerText).toMatch(/Jan.*Mo.*So.*Heute/s);
    await user.press('PageDown');
    expect(document.activeElement!.ariaLabel).toBe('Donnerstag, 29. Februar 2024');
    await user.press('ArrowDown', 'ArrowLeft', 'Enter');
    expect([held(), find('.fwa-popup')]).toEqual(['2024-03-04', null]);
    expect(await (await page.field('A')).isFocused()).toBeTrue();
  });

  it('picks the day on which an empty calendar opens', async () => {
    const { page, user, held } = await show({ type: 'date', max: '2020-05-04' });
    await page.press('Open calendar');
    await user.click(document.activeElement!);
    expect(held()).toBe('2020-05-04');
  });

  it('works the clock by keyboard, within its bounds', async () => {
    const { page, user, held } = await show({ type: 'time', min: '08:00' });
    await page.press('Open clock');
    await user.press('ArrowDown', 'Tab', 'ArrowDown', 'Enter');
    expect([held(), find('.fwa-popup')]).toEqual(['09:01', null]);
  });

  it('opens a section and a step by keyboard, and gives a tab its own id', async () => {
    const panels = ['One', 'Two'].map((label) => ({ type: 'section', label, fields: [] }));
    const fields = ['steps', 'tabs'].map((type) => ({ type, fields: panels }));
    const { user } = await show({
      type: 'section',
      widget: 'collapsible',
      key: undefined,
      collapsed: true,
      fields,
    });
    find('.ant-collapse-header').focus();
    await user.press('Enter');
    (await user.until(() => find('nz-step:last-of-type [role=button]')))!.focus();
    await user.press(' ');
    expect(find('[aria-current=step]').textContent).toContain('Two');
    await user.click(find('[role=tab][aria-selected=false]'));
    const tab = find('[role=tab][aria-selected=true]');
    expect(document.getElementById(tab.getAttribute('aria-controls')!)!.role).toBe('tabpanel');
    expect(find('[role=tabpanel]').getAttribute('aria-labelledby')).toBe(tab.id);
  });

  it("does not make a cascader's options anew when one is chosen", async () => {
    const warn = spyOn(console, 'warn');
    const { page, held } = await show({ type: 'cascader', options: tree });
    await page.fill({ A: ['<i>EU</i>', '<i>Bonn</i>'] });
    expect([held(), warn.calls.allArgs()]).toEqual([['eu', 'b'], []]);
  });

  it('picks a range by keyboard, from its end and across months', async () => {
    const { page, user, held } = await show({ type: 'date-range' }, ['2024-03-10', '2024-03-12']);
    await page.press('Open calendar');
    await user.press('ArrowRight', 'Enter');
    expect(held()).toEqual(['2024-03-10', '2024-03-12']);
    await user.press('PageUp', 'ArrowUp', 'Enter');
    expect([held(), find('.fwa-popup')]).toEqual([['2024-02-04', '2024-03-11'], null]);
    expect(document.activeElement).toBe(find('.fwa-pair input'));
  });

  it('picks a moment by keyboard', async () => {
    const { page, user, held } = await show({ type: 'datetime' }, '2024-03-10T09:30', 'de-DE');
    await user.click(find('.fwa-opener'));
    await user.press('ArrowRight', 'Enter');
    find('.ant-picker-time-panel-column').focus();
    await user.press('ArrowDown', 'Enter');
    expect([held(), await (await page.field('A')).read()]).toEqual([
      '2024-03-11T10:30',
      ['11.03.2024', '10:30'],
    ]);
  });

  it('bars the hours before the minimum, on its day only', async () => {
    const json = { type: 'datetime', min: '2024-03-10T09:30' };
    const { user } = await show(json, '2024-03-10T12:00', 'de-DE');
    const barred = () => document.querySelectorAll('ul:first-child > [aria-disabled]').length;
    await user.click(find('.fwa-opener'));
    expect(barred()).toBe(9);
    await user.press('ArrowRight', 'Enter');
    expect(barred()).toBe(0);
  });
});
