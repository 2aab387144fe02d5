import { inDropdown } from '../harness/choosing';
import { popups, shown, textBoxes, withText } from '../harness/dom';
import { OPTIONS, TREE } from './cases';
import { FakeServer } from './fake-server';
import { same, type Checks, type Stage } from './stage';

const SINGLE = ['select', 'radio', 'segmented', 'tree-select'];
const MULTIPLE = ['multiselect', 'checkbox-group', 'chips', 'transfer'];

const held = (stage: Stage): unknown => stage.form.field('a').value();
const one = (type: string, options: unknown): unknown => [{ type, key: 'a', label: 'A', options }];
/** One value or one answer, in the shape that the type takes. */
const as = <T>(type: string, it: T): T | T[] => (MULTIPLE.includes(type) ? [it] : it);

function forEach(
  types: readonly string[],
  title: string,
  check: (stage: Stage, type: string) => Promise<void>,
): Checks {
  return Object.fromEntries(
    types.map((type) => [`${title} in ${type}`, (stage: Stage) => check(stage, type)]),
  );
}

/** How options behave in every pack. */
export const CHOICE_CHECKS: Checks = {
  ...forEach([...SINGLE, ...MULTIPLE], 'preselects 0, false and objects', async (stage, type) => {
    for (const { value, label } of OPTIONS.slice(0, 3)) {
      await stage.show(one(type, OPTIONS), { value: { a: as(type, structuredClone(value)) } });
      await stage.expect('What is shown', async () => (await stage.page.field('A')).read(), [
        label,
      ]);
    }
  }),

  ...forEach(
    [...SINGLE, ...MULTIPLE, 'cascader'],
    'shows a stored value that is not offered',
    async (stage, type) => {
      const a = type === 'cascader' ? ['Gone'] : as(type, 'Gone');
      await stage.show(one(type, OPTIONS), { value: { a } });
      await stage.expect('What is shown', async () => (await stage.page.field('A')).read(), [
        'Gone',
      ]);
      same('The value', held(stage), a);
    },
  ),

  ...forEach(
    [...SINGLE, ...MULTIPLE],
    'does not let a disabled option be chosen',
    async (stage, type) => {
      await stage.show(one(type, OPTIONS));
      await (await stage.page.field('A')).enter(as(type, 'Barred')).catch(() => undefined);
      same('Being dirty', stage.form.dirty(), false);
    },
  ),

  ...forEach(
    [...SINGLE, ...MULTIPLE],
    'shows loading and failure, and keeps the value',
    async (stage, type) => {
      const server = new FakeServer();
      await stage.show(one(type, { url: '/options' }), {
        value: { a: as(type, 2) },
        transport: server.transport,
      });
      const says = (text: string) => (): boolean => stage.element.innerText.includes(text);
      await stage.expect('Saying that it loads', says('Loading'), true);
      server.answer('', 500);
      await stage.expect('Saying that it failed', says('could not be loaded'), true);
      await stage.page.press('Try again');
      server.answer([
        { value: 1, label: 'One' },
        { value: 2, label: 'Two' },
      ]);
      await stage.expect('What is shown', async () => (await stage.page.field('A')).read(), [
        'Two',
      ]);
      same('The value', [held(stage), stage.form.dirty()], [as(type, 2), false]);
    },
  ),

  ...forEach(
    [...SINGLE, ...MULTIPLE],
    'finds one of 10,000 options, drawing few',
    async (stage, type) => {
      await stage.show(
        one(
          type,
          Array.from({ length: 10_000 }, (_, value) => ({ value, label: `Item ${value}` })),
        ),
      );
      let most = 0;
      const watcher = new MutationObserver(
        () => (most = Math.max(most, document.body.getElementsByTagName('*').length)),
      );
      watcher.observe(document.body, { childList: true, subtree: true });
      await (
        await stage.page.field('A')
      )
        .enter(as(type, 'Item 9876'))
        .finally(() => watcher.disconnect());
      await stage.expect('The value', () => held(stage), as(type, 9876));
      same(`Drawing under 5,000 elements (it drew ${most})`, most < 5000, true);
    },
  ),

  ...forEach(
    ['select', 'multiselect', 'radio', 'chips'],
    'asks the server for what is typed',
    async (stage, type) => {
      const people = ({ q }: { q?: unknown }): unknown[] => (q ? [{ value: 7, label: q }] : []);
      await stage.show(one(type, { source: 'people', params: { q: '$search' } }), {
        plugin: { optionSources: { people } },
      });
      const field = await stage.page.field('A');
      await field.enter(as(type, 'Lovelace'));
      await field.blur();
      await stage.expect(
        'The value and what is shown',
        async () => [held(stage), await field.read()],
        [as(type, 7), ['Lovelace']],
      );
    },
  ),

  ...forEach(['select', 'multiselect'], 'shows the groups of its options', async (stage, type) => {
    await stage.show(
      one(type, [
        { value: 1, label: 'Fig', group: 'Fruit' },
        { label: 'Roots', children: ['Beet'] },
      ]),
    );
    const outlet = await (await stage.page.field('A')).element();
    const headed = (): boolean[] =>
      ['Fruit', 'Roots'].map(
        (it) =>
          withText([outlet, ...popups(outlet)], it).length > 0 ||
          Boolean(outlet.querySelector(`optgroup[label=${it}]`)),
      );
    const check = (): Promise<void> =>
      stage.expect('The headings being shown', headed, [true, true]);
    await (shown(outlet, 'select').length ? check() : inDropdown(outlet, stage.user, check));
  }),

  ...forEach(
    ['radio', 'segmented', 'checkbox-group', 'chips', 'transfer'],
    'names the groups of its options',
    async (stage, type) => {
      await stage.show(
        one(type, [
          { value: 1, label: 'Fig', group: 'Fruit' },
          { label: 'Roots', children: ['Beet'] },
        ]),
      );
      const outlet = await (await stage.page.field('A')).element();
      await stage.expect(
        'The groups being named',
        () => /Fruit.*Fig.*Roots.*Beet/s.test(outlet.innerText),
        true,
      );
    },
  ),

  async 'takes a path that ends at a branch in a cascader, however long its list'(stage) {
    const towns = Array.from({ length: 300 }, (_, index) => `Town ${index}`);
    for (const options of [TREE, [...TREE, ...towns]]) {
      await stage.show(one('cascader', options));
      const field = await stage.page.field('A');
      await field.enter(['Asia']);
      await field.blur();
      await stage.expect(
        'The value, what is shown and the error',
        async () => [held(stage), await field.read(), await field.getError()],
        [['as'], ['Asia'], ''],
      );
    }
  },

  async 'finds one of 10,000 paths in a cascader, also by asking the server'(stage) {
    const children = Array.from({ length: 10_000 }, (_, index) => `Town ${index}`);
    const towns = ({ q }: { q?: unknown }): unknown[] =>
      q ? [{ value: 'Land', children: ['Town 9876'] }] : [];
    for (const options of [
      [{ value: 'Land', children }],
      { source: 'towns', params: { q: '$search' } },
    ]) {
      await stage.show(one('cascader', options), { plugin: { optionSources: { towns } } });
      const field = await stage.page.field('A');
      await field.enter('Land / Town 9876');
      await field.blur();
      await stage.expect('The value', () => held(stage), ['Land', 'Town 9876']);
      await stage.expect(
        'What is shown',
        async () => (await field.read()).join(' / '),
        'Land / Town 9876',
      );
    }
  },

  ...forEach(MULTIPLE, 'keeps the order of choosing', async (stage, type) => {
    await stage.show(one(type, OPTIONS));
    await (await stage.page.field('A')).enter(['Thing', 'Zero']);
    await stage.expect('The value', () => held(stage), [{ id: 1 }, 0]);
    same(
      'The search text that is left',
      textBoxes(stage.element)
        .map((box) => box.value)
        .join(''),
      '',
    );
  }),
};
