import { TestBed } from '@angular/core/testing';
import { PrimeNG } from 'primeng/config';
import { show } from './test/show';

const MANY = Array.from({ length: 500 }, (_, value) => ({ value, label: `Item ${value}` }));
const TREE = [
  { value: 'eu', label: 'Europe', children: [{ value: 'Bonn', disabled: true }, 'Rome'] },
  { value: 'as', label: 'Asia', children: ['Rome'] },
];
const focusedText = () => document.activeElement!.textContent!.trim();

describe('primeng quirks', () => {
  afterEach(() => {
    TestBed.resetTestingModule();
    expect(document.querySelector('.fwp-popup, .fwp-picker, .p-tooltip')).toBeNull();
  });

  it('shows help as text on a click', async () => {
    const { page, find } = await show({ type: 'text', help: 'Some <b>help</b>' });
    await page.press('Help');
    expect((await find('.p-tooltip')).textContent).toBe('Some <b>help</b>');
  });

  for (const type of ['select', 'multiselect', 'tree-select', 'cascader', 'radio', 'transfer']) {
    it(`marks nothing for autofocus in ${type}`, async () => {
      await show({ type, options: ['One'] });
      expect(document.querySelector('fw-form [autofocus]')).toBeNull();
    });
  }

  it("shows the calendar in the form's language, and leaves the app's alone", async () => {
    const { page, find } = await show({ type: 'date', default: '2024-03-10' }, 'de-DE');
    await page.press('Open calendar');
    expect((await find('.p-datepicker-select-month')).innerText).toBe('März');
    expect((await find('.p-datepicker-weekday')).innerText).toMatch(/^Mo/);
    expect(TestBed.inject(PrimeNG).translation.monthNames![2]).toBe('March');
  });

  it('picks a day by keyboard, and returns to the text box', async () => {
    const { page, user, value } = await show({ type: 'date', default: '2024-03-12' });
    await page.press('Open calendar');
    await user.until(() => focusedText() === '12');
    await user.press('ArrowRight', 'Enter');
    await user.until(() => document.activeElement!.localName === 'input');
    expect([value(), await (await page.field('A')).isFocused()]).toEqual(['2024-03-13', true]);
  });

  it("names the clock's buttons, and sets the time with them", async () => {
    const { page, user, find, value } = await show({ type: 'time', default: '21:05' });
    await page.press('Open clock');
    await user.click(await find('button[aria-label="minute +"]'));
    expect(value()).toBe('21:06');
  });

  it('opens a long list on the chosen option', async () => {
    const { user, find } = await show({ type: 'select', options: MANY, default: 400 });
    await user.click(await find('p-select'));
    expect((await find('[role=option][aria-selected=true]')).innerText).toBe('Item 400');
  });

  it('chooses the first match with Enter, and speaks labels rather than keys', async () => {
    const { user, find, value } = await show({ type: 'multiselect', options: MANY, default: [1] });
    await user.click(await find('p-multiselect'));
    await user.type(await find('[role=searchbox]'), '44');
    await user.press('Enter');
    expect([value(), (await find('[role=combobox]')).value]).toEqual([[1, 44], 'Item 1, Item 44']);
  });

  it("keeps a cell's popup out of the table, and its search is not leaving the field", async () => {
    const item = { type: 'select', required: true, options: MANY };
    const { user, find, form } = await show({
      type: 'array',
      widget: 'table',
      item,
      default: [null],
    });
    await user.click(await find('p-select'));
    const box = await find('body > .fwp-popup [role=searchbox]');
    await user.type(box, '7');
    expect(form.field(['a', 0]).touched()).toBe(false);
    (await find('[data-key=z] input')).focus();
    expect(form.field(['a', 0]).touched()).toBe(true);
    form.field('a').setValue([]);
    expect(await user.until(() => !box.isConnected)).toBe(true);
  });

  it('lets a tree select close without taking focus back', async () => {
    const { user, find } = await show({ type: 'tree-select', options: TREE });
    await user.click(await find('p-treeselect'));
    await user.until(() => document.activeElement!.role === 'treeitem');
    const next = await find('[data-key=z] input');
    await user.click(next);
    await user.until(() => !document.querySelector('.fwp-popup'));
    expect(document.activeElement).toBe(next);
  });

  it("keeps a cascader's value when its options are drawn anew", async () => {
    const options = [{ value: 'as', label: 'Asia {{ z }}', children: ['Rome'] }];
    const { page, value } = await show({ type: 'cascader', options, default: ['as', 'Rome'] });
    await page.fill({ Z: 'Minor' });
    expect([value(), await (await page.field('A')).read()]).toEqual([
      ['as', 'Rome'],
      ['Asia Minor', 'Rome'],
    ]);
  });

  it('refuses a disabled option on an inner level of a cascader', async () => {
    const { page, value } = await show({ type: 'cascader', options: TREE });
    await (await page.field('A')).enter(['Europe', 'Bonn']);
    expect(value()).toEqual(['eu']);
  });

  it('adds only the suggestion when Enter chooses one for a tag', async () => {
    const { user, find, value } = await show({ type: 'tags', options: ['urgent'] });
    await user.type(await find('[role=combobox]'), 'ur');
    await find('[role=option]');
    await user.press('ArrowDown', 'Enter');
    expect(value()).toEqual(['urgent']);
  });

  it("types a suggestion's value rather than its label", async () => {
    const options = [{ value: 'gh', label: 'Grace' }];
    const { user, find, value } = await show({ type: 'autocomplete', options });
    const box = await find('[role=combobox]');
    await user.type(box, 'gr');
    await user.click(await find('[role=option]'));
    expect([value(), box.value]).toEqual(['gh', 'gh']);
  });

  it('steps a slider from its minimum', async () => {
    const { page, user, value } = await show({ type: 'slider', min: 3, max: 13, step: 5 });
    await (await page.field('A')).focus();
    await user.press('ArrowRight');
    expect(value()).toBe(8);
  });

  it('moves a rating by one star for each arrow key', async () => {
    const { user, find, value } = await show({ type: 'rate', default: 2 });
    (await find('[type=radio]:checked')).focus();
    await user.press('ArrowRight', 'ArrowRight');
    expect(value()).toBe(4);
  });

  it('picks a range by keyboard, and keeps the old one until it is whole', async () => {
    const old = ['2024-03-12', '2024-03-14'];
    const { page, user, find, value } = await show({ type: 'date-range', default: old });
    await page.press('Open calendar');
    await user.until(() => focusedText() === '12');
    await user.press('ArrowRight', 'Enter');
    expect(value()).toEqual(old);
    await user.press('ArrowDown', 'Enter');
    expect(value()).toEqual(['2024-03-13', '2024-03-20']);
    expect(document.activeElement).toBe(await find('.fwp-pair input'));
  });

  it('picks a moment by keyboard, not before the minimum', async () => {
    const json = { type: 'datetime', default: '2024-03-12T08:00', min: '2024-03-11T09:30' };
    const { page, user, find, value } = await show(json);
    await page.press('Open calendar');
    await user.until(() => focusedText() === '12');
    await user.press('ArrowLeft', 'Enter');
    expect([value(), focusedText()]).toEqual(['2024-03-11T09:30', '11']);
    (await find('.p-datepicker-hour-picker button')).focus();
    await user.press('Enter');
    expect(value()).toBe('2024-03-11T10:30');
  });

  describe('in right-to-left text', () => {
    beforeEach(() => (document.dir = 'rtl'));
    afterEach(() => document.documentElement.removeAttribute('dir'));

    it('raises a slider with the left arrow', async () => {
      const { user, find, value } = await show({ type: 'slider', default: 5 });
      (await find('[role=slider]')).focus();
      await user.press('ArrowLeft', 'ArrowLeft', 'ArrowRight');
      expect(value()).toBe(6);
    });

    it('goes to the next tab with the left arrow', async () => {
      const fields = ['x', 'y', 'w'].map((key) => ({
        type: 'section',
        label: key,
        fields: [{ type: 'text', key }],
      }));
      const { user, find } = await show({ type: 'tabs', key: undefined, fields });
      (await find('[role=tab]')).focus();
      await user.press('ArrowLeft');
      expect(focusedText()).toBe('y');
    });

    for (const appendTo of ['self', 'body']) {
      it(`unfolds a tree in ${appendTo} with the left arrow`, async () => {
        const props = { primeng: { appendTo } };
        const { user, find } = await show({ type: 'tree-select', options: TREE, props });
        await user.click(await find('p-treeselect'));
        (await find('[role=treeitem]')).focus();
        await user.press('ArrowLeft');
        expect((await find('[role=treeitem]')).ariaExpanded).toBe('true');
      });
    }

    it('goes into a branch of a cascader with the left arrow', async () => {
      const { user, find, value } = await show({ type: 'cascader', options: TREE.slice(1) });
      (await find('[role=combobox]')).focus();
      await user.press('ArrowRight', 'ArrowDown');
      await find('[role=treeitem]');
      await user.press('ArrowDown', 'ArrowLeft', 'Enter');
      expect(value()).toEqual(['as', 'Rome']);
    });
  });
});
