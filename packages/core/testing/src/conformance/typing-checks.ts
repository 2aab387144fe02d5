import { popups, textBoxes, withText } from '../harness/dom';
import { same, type Checks, type Stage } from './stage';

const held = (stage: Stage): unknown => stage.form.field('a').value();
const one = (type: string, more = {}): unknown => [{ type, key: 'a', label: 'A', ...more }];

function staysOnScreen(type: string, texts: readonly string[], error: string): Checks {
  return {
    async [`keeps half-typed text in ${type}, and calls it an error`](stage: Stage) {
      await stage.show(one(type));
      const field = await stage.page.field('A');
      for (const text of texts) {
        await field.enter(text);
        same('What is shown', await field.read(), [text]);
      }
      await field.blur();
      await stage.expect(
        'Text and error after leaving',
        async () => [await field.read(), await field.getError()],
        [texts.slice(-1), error],
      );
      same('The value being null', held(stage) === null, false);
    },
  };
}

function composes(type: string): Checks {
  return {
    async [`does not cut off an input method in ${type}`](stage: Stage) {
      await stage.show(one(type, { maxLength: 2 }));
      const [box] = textBoxes(await (await stage.page.field('A')).element());
      box.focus();
      box.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
      for (const text of ['n', 'niha', 'nihao', '你好']) {
        box.value = text;
        box.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true }));
        await stage.user.settle();
        same('The text being composed, and its limit', [box.value, box.maxLength], [text, -1]);
      }
      box.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true, data: '你好' }));
      await stage.expect('The value', () => held(stage), '你好');
    },
  };
}

/** How typed values behave in every pack. */
export const TYPING_CHECKS: Checks = {
  ...staysOnScreen('number', ['-', '1.', '1.0', '2e'], 'Enter a number'),
  ...staysOnScreen('integer', ['1.5'], 'Enter a whole number'),
  ...staysOnScreen('date', ['0', '02/3', '02/30/2024'], 'Enter a valid date'),
  ...staysOnScreen('time', ['9:', '25:00'], 'Enter a valid time'),
  ...staysOnScreen('datetime', ['02/', '02/29/2024'], 'Enter a valid date and time'),
  ...staysOnScreen(
    'date-range',
    ['02/'],
    'Enter a start date and an end date that is not before it',
  ),
  ...staysOnScreen('json', ['{"a":'], 'Enter valid JSON'),
  ...composes('text'),
  ...composes('textarea'),
  ...composes('autocomplete'),
  ...composes('mention'),

  async 'steps a number by the arrow keys, within its bounds'(stage) {
    await stage.show(one('number', { step: 0.1, min: 0.1, max: 0.35 }));
    const [box] = textBoxes(await (await stage.page.field('A')).element());
    box.focus();
    const seen: unknown[] = [];
    for (const key of ['Up', 'Up', 'Up', 'Up', 'Down']) {
      await stage.user.press(`Arrow${key}`);
      seen.push(held(stage));
    }
    same('The values and the text', [seen, box.value], [[0.1, 0.2, 0.3, 0.35, 0.25], '0.25']);
    await stage.user.type(box, '1e');
    await stage.user.press('ArrowUp');
    same('Text that is no number yet', box.value, '1e');
  },

  async "types and shows numbers, dates and times in the form's locale"(stage) {
    await stage.show(
      ['number', 'date', 'time'].map((type) => ({ type, key: type, label: type })),
      { locale: 'de-DE' },
    );
    await stage.page.fill({ number: '1.234,5', date: '1.2.2024', time: '21:05' });
    same('The value', stage.form.value(), { number: 1234.5, date: '2024-02-01', time: '21:05' });
    const read = async (): Promise<string[]> => {
      await stage.user.settle();
      return textBoxes(stage.element).map((box) => box.value);
    };
    await stage.expect('What is shown', read, ['1234,5', '01.02.2024', '21:05']);
    await stage.setLocale('en-US');
    await stage.expect('What is shown in English', read, ['1234.5', '02/01/2024', '9:05 PM']);
  },

  async 'holds typed text back under updateOn blur'(stage) {
    await stage.show(one('text', { updateOn: 'blur' }));
    const field = await stage.page.field('A');
    await field.enter('typed');
    same('The value and the text', [held(stage), await field.read()], [null, ['typed']]);
    await field.blur();
    same('The value after leaving', held(stage), 'typed');
  },

  async 'shows a prefix, a suffix, a placeholder and an autofill token, in each layout'(stage) {
    for (const layout of ['vertical', 'horizontal', 'inline']) {
      const classes = { host: 'x-host', label: 'x-label', control: 'x-control', hint: 'x-hint' };
      await stage.show(
        one('text', {
          layout,
          classes,
          hint: 'Hint',
          prefix: 'Pre',
          suffix: 'Post',
          placeholder: 'Type',
          autocomplete: 'name',
        }),
        { value: { a: 'x' } },
      );
      const outlet = await (await stage.page.field('A')).element();
      const [box] = textBoxes(outlet);
      same(
        'Its parts',
        [/Pre.*Post/s.test(outlet.innerText), box.placeholder, box.autocomplete],
        [true, 'Type', 'name'],
      );
      same(
        'The classes that are missing',
        Object.values(classes).filter((it) => !stage.element.querySelector(`.${it}`)),
        [],
      );
      const label = outlet.querySelector('.x-label')!.getBoundingClientRect();
      if (layout !== 'vertical')
        same(
          `The label being beside in ${layout}`,
          label.right <= box.getBoundingClientRect().left,
          true,
        );
    }
  },

  async 'suggests options in an autocomplete'(stage) {
    await stage.show(one('autocomplete', { options: ['Grace', 'Edsger'] }));
    const field = await stage.page.field('A');
    const outlet = await field.element();
    await field.enter('gr');
    const offered = (text: string): boolean =>
      withText([outlet, ...popups(outlet)], text).length > 0 ||
      Boolean(outlet.querySelector(`datalist [value=${text}]`));
    await stage.expect('Grace and Edsger being offered', () => ['Grace', 'Edsger'].map(offered), [
      true,
      false,
    ]);
  },

  async 'completes a mention by keyboard'(stage) {
    await stage.show(one('mention', { options: ['Grace', 'Edsger'] }));
    const field = await stage.page.field('A');
    const outlet = await field.element();
    await field.enter('Hi @ed');
    await stage.expect(
      'Edsger being offered',
      () => withText([outlet, ...popups(outlet)], 'Edsger').length,
      1,
    );
    await stage.user.press('Enter');
    await stage.expect('The value', () => held(stage), 'Hi @Edsger ');
  },

  async 'keeps a tag that was typed but not confirmed'(stage) {
    await stage.show(one('tags'));
    const field = await stage.page.field('A');
    await stage.user.type(textBoxes(await field.element())[0], 'loose');
    await field.blur();
    await stage.expect('The value', () => held(stage), ['loose']);
  },
};
