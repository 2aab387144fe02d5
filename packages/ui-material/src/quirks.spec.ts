import { DateAdapter } from '@angular/material/core';
import { show } from './test/scene';

const many = Array.from({ length: 30 }, (_, index) => `Item ${index}`);
const tree = [{ value: 'eu', label: 'Europe', children: ['Bonn', 'Rome'] }];

describe('material form fields', () => {
  it('follow a required rule without taking it for an edit', async () => {
    const { form, user, find } = await show({ type: 'text', required: 'on', default: 'x' });
    form.setErrors([{ path: ['a'], message: 'Refused' }]);
    form.field('on').setValue(true);
    await user.settle();
    expect([find('input').required, find('input').name]).toEqual([true, 'a']);
    expect(find('mat-error').textContent).toBe('Refused');
  });

  it('name each message once, and call an empty required box invalid', async () => {
    const { page, find } = await show({ type: 'text', required: true, hint: 'Hint' });
    const box = find('input');
    await page.fill({ A: 'x' });
    await page.fill({ A: '' });
    expect([box.getAttribute('aria-describedby'), box.ariaInvalid]).toEqual([
      `${box.id}-error`,
      'true',
    ]);
    await page.fill({ A: 'x' });
    expect([box.getAttribute('aria-describedby'), box.ariaInvalid]).toEqual([
      `${box.id}-hint`,
      'false',
    ]);
  });

  for (const type of ['autocomplete', 'select', 'multiselect', 'tags']) {
    it(`do not cover the error of ${type} with its list after a submit`, async () => {
      const { page, user, find } = await show({ type, options: many, required: true });
      await page.press('Submit');
      await user.until(() => document.activeElement === find('input'));
      expect([find('input').ariaExpanded, Boolean(find('mat-error'))]).toEqual(['false', true]);
    });
  }

  it('show the options of a select that is opened again while it closes', async () => {
    const { user, find } = await show({ type: 'select', options: ['x', 'y'] });
    await user.click(find('.mat-mdc-select-trigger'));
    document.querySelector('mat-option').click();
    await user.click(find('.mat-mdc-select-trigger'));
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(getComputedStyle(document.querySelector('.mat-mdc-select-panel')).opacity).toBe('1');
  });

  it('keep a refused click out of a read-only checkbox', async () => {
    const { user, find } = await show({ type: 'checkbox', readonly: true });
    await user.click(find('input'));
    expect([find('input').checked, find('input').ariaReadOnly]).toEqual([false, 'true']);
  });
});

describe('material lists', () => {
  it('take the first match on Enter, and drop other text on blur', async () => {
    const { page, user, find, value } = await show({
      type: 'select',
      options: many,
      default: 'Item 1',
    });
    await user.type(find('input'), '22');
    await user.until(() => find('.mat-mdc-option-active'));
    await user.press('Enter');
    await user.type(find('input'), 'nothing');
    await (await page.field('A')).blur();
    expect([value(), find('input').value]).toEqual(['Item 22', 'Item 22']);
  });

  it('drop the choice when its text is deleted', async () => {
    const { user, find, value } = await show({ type: 'select', options: many, default: 'Item 1' });
    await user.type(find('input'), '');
    expect(value()).toBeNull();
  });

  it('keep focus when they grow long enough to be searched', async () => {
    const { form, user, find } = await show({ type: 'select', options: many.slice(6) });
    find('mat-select').focus();
    form.field('a').setValue('Stored');
    expect(await user.until(() => document.activeElement === find('input'))).toBeTrue();
  });

  it('add a suggested tag, not the text that found it', async () => {
    const { user, find, value } = await show({ type: 'tags', options: ['urgent'] });
    await user.type(find('input'), 'ur');
    await user.until(() => find('mat-option'));
    await user.press('ArrowDown', 'Enter');
    expect([value(), find('input').value]).toEqual([['urgent'], '']);
  });

  it('unfold a tree by keyboard while focus stays in the box', async () => {
    const { user, find, value } = await show({ type: 'tree-select', options: tree });
    find('input').focus();
    await user.press('ArrowDown', 'ArrowRight', 'ArrowDown');
    const active = document.getElementById(find('input').getAttribute('aria-activedescendant')!)!;
    expect([active.textContent.trim(), active.ariaLevel]).toEqual(['Bonn', '2']);
    expect(document.querySelector('mat-tree-node')!.ariaExpanded).toBe('true');
    await user.press('Enter');
    expect([value(), document.activeElement]).toEqual(['Bonn', find('input')]);
  });

  it('keep the path of a cascader when its branch is opened again', async () => {
    const { user, find, value, choose } = await show({
      type: 'cascader',
      options: tree,
      default: ['eu', 'Rome'],
    });
    await user.click(find('input'));
    await choose('Europe');
    expect(value()).toEqual(['eu', 'Rome']);
  });
});

describe('material pickers', () => {
  it('answer an empty slider with its minimum', async () => {
    const { user, find, value } = await show({ type: 'slider', min: 2, max: 5 });
    find('input').focus();
    await user.press('ArrowLeft');
    expect([value(), find('input').ariaValueText]).toEqual([2, '2']);
  });

  it("pick a range in the form's locale, whatever adapter the app has", async () => {
    const { user, find, value, choose } = await show(
      { type: 'date-range', default: ['2024-02-01', '2024-02-03'], layout: 'horizontal' },
      [{ provide: DateAdapter, useValue: {} }],
      'de-DE',
    );
    await user.click(find('button'));
    expect(document.querySelector('[role=dialog]')!.getAttribute('aria-labelledby')).toBe(
      find('label').id,
    );
    await choose('10');
    await choose('12');
    expect([value(), find('[matEndDate]').value]).toEqual([
      ['2024-02-10', '2024-02-12'],
      '12.02.2024',
    ]);
  });

  it('rewrite a range for a new locale, and keep its unreadable half', async () => {
    const { fixture, page, user } = await show({ type: 'date-range' });
    await page.fill({ A: ['02/01/2024', '02/'] });
    fixture.componentRef.setInput('locale', 'de-DE');
    await user.settle();
    expect(await (await page.field('A')).read()).toEqual(['01.02.2024', '02/']);
  });

  it('list the times within the bounds, and take one', async () => {
    const { user, find, value, choose } = await show({ type: 'time', min: '09:00', max: '10:00' });
    await user.click(find('button'));
    expect(document.querySelectorAll('mat-option').length).toBe(3);
    await choose('9:30 AM');
    expect([value(), find('input').value]).toEqual(['09:30', '9:30 AM']);
  });
});

describe('material table', () => {
  it('keeps focus in a cell while a column appears', async () => {
    const fields = [
      { type: 'text', key: 'x', label: 'X' },
      { type: 'text', key: 'y', label: 'Y', visible: '!empty(x)' },
    ];
    const { page, user, find } = await show({
      type: 'array',
      widget: 'table',
      default: [{}],
      item: { type: 'group', fields },
    });
    const box = find('input');
    await user.type(box, 'a');
    await page.field('Y');
    expect(document.activeElement).toBe(box);
  });

  for (const type of ['radio', 'checkbox-group', 'segmented', 'chips', 'transfer']) {
    it(`shows the groups of the options of ${type}`, async () => {
      const options = [
        { value: 1, label: 'Fig', group: 'Fruit' },
        { label: 'Roots', children: ['Beet', 'Yam'] },
      ];
      const { find } = await show({ type, options });
      expect(find('fw-shell').innerText).toMatch(/Fruit\s+Fig\s+Roots\s+Beet\s+Yam/);
    });
  }
});
