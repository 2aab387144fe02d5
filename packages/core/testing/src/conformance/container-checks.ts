import type { JsonObject } from '@formwright/core/model';
import { shown, textOf } from '../harness/dom';
import { same, type Checks, type Stage } from './stage';

const inner = { type: 'text', key: 'inner', label: 'Inner', minLength: 2 };
const fields = [inner];
const item = { type: 'group', fields };
const panels = [{ type: 'section', label: 'One', fields }];

/** For each container: its JSON around one text field, and its value around that field's. */
const CONTAINERS: Readonly<Record<string, readonly [JsonObject, (inner: unknown) => unknown]>> = {
  group: [{ ...item, key: 'box' }, (inner) => ({ box: { inner } })],
  array: [{ type: 'array', key: 'box', item }, (inner) => ({ box: [{ inner }] })],
  table: [{ type: 'array', widget: 'table', key: 'box', item }, (inner) => ({ box: [{ inner }] })],
  map: [{ type: 'map', key: 'box', item }, (inner) => ({ box: { name: { inner } } })],
  variant: [
    {
      type: 'variant',
      key: 'box',
      discriminator: 'is',
      cases: { a: { type: 'group', fields: [] }, b: item },
    },
    (inner) => ({ box: { is: 'b', inner } }),
  ],
  ref: [{ type: 'ref', ref: 'item', key: 'box' }, (inner) => ({ box: { inner } })],
  section: [{ type: 'section', fields }, (inner) => ({ inner })],
  card: [{ type: 'section', widget: 'card', fields }, (inner) => ({ inner })],
  collapsible: [{ type: 'section', widget: 'collapsible', fields }, (inner) => ({ inner })],
  tabs: [{ type: 'tabs', fields: panels }, (inner) => ({ inner })],
  steps: [{ type: 'steps', fields: panels }, (inner) => ({ inner })],
};

function containerChecks(json: JsonObject, around: (inner: unknown) => unknown): Checks {
  async function open(stage: Stage, more: JsonObject = {}): Promise<void> {
    await stage.show(
      { definitions: { item }, fields: [{ ...json, label: 'Box <b>', hint: 'A hint', ...more }] },
      { value: around('old') },
    );
  }
  const read = async (stage: Stage): Promise<string[]> => (await stage.page.field('Inner')).read();

  return {
    async 'passes values in and out, and follows a reset'(stage) {
      await open(stage);
      await stage.expect('What is shown', () => read(stage), ['old']);
      await stage.page.fill({ Inner: 'new' });
      same('The value', stage.form.value(), around('new'));
      await stage.page.press('Reset');
      await stage.expect('What is shown after a reset', () => read(stage), ['old']);
    },
    async 'shows its label and hint as text'(stage) {
      await open(stage);
      same(
        'Its texts being shown',
        ['Box <b>', 'A hint'].map((text) => stage.element.innerText.includes(text)),
        [true, true],
      );
    },
    async 'offers its help, with a label or without'(stage) {
      for (const label of ['Box', null]) {
        await open(stage, { label, help: 'Some help' });
        await stage.expect('Help buttons', () => shown(stage.element, 'fw-help button').length, 1);
      }
    },
    async 'passes disabled and read-only down'(stage) {
      for (const rule of ['disabled', 'readonly']) {
        await open(stage, { [rule]: true });
        await (await stage.page.field('Inner')).enter('new');
        for (const button of shown(stage.element, 'fw-outlet fw-button button'))
          await stage.user.click(button);
        same(
          `The value while ${rule}`,
          [stage.form.rawValue(), await read(stage)],
          [around('old'), ['old']],
        );
      }
    },
    async 'lets submit focus an error inside'(stage) {
      await open(stage);
      await stage.page.fill({ Inner: 'x' });
      await stage.page.press('Submit');
      const field = await stage.page.field('Inner');
      await stage.expect(
        'Focus and error',
        async () => [await field.isFocused(), await field.getError()],
        [true, 'Enter at least 2 characters'],
      );
    },
    async 'leaves nothing behind when it is hidden'(stage) {
      await open(stage, { visible: "$mode != 'gone'" });
      stage.form.configure({ mode: 'gone' });
      await stage.expect('What is left', () => shown(stage.element, 'fw-outlet *').length, 0);
      same('The held value', stage.form.rawValue(), around('old'));
    },
  };
}

const shows = (json: JsonObject, selector: string): Checks => ({
  async 'shows its text as text, and holds no value'(stage) {
    await stage.show([{ ...json, label: 'Words <b>' }]);
    const [outlet] = shown(stage.element, 'fw-outlet');
    same(
      'Its text, its role and the value',
      [textOf(outlet), shown(outlet, selector).length, stage.form.value()],
      ['Words <b>', 1, {}],
    );
  },
});

/** The checks of the types that are not one labelled control, by the name of their widget. */
export function otherChecks(): Readonly<Record<string, Checks>> {
  return {
    ...Object.fromEntries(
      Object.entries(CONTAINERS).map(([name, [json, around]]) => [
        name,
        containerChecks(json, around),
      ]),
    ),
    note: shows({ type: 'note' }, 'p'),
    divider: shows({ type: 'divider' }, 'hr, [role=separator]'),
    button: {
      ...shows({ type: 'button' }, 'button'),
      async 'runs its action by mouse and keyboard, unless it is disabled'(stage) {
        let runs = 0;
        const button = {
          type: 'button',
          label: 'Go',
          on: { click: 'count' },
          disabled: "$mode == 'off'",
        };
        await stage.show([button], { plugin: { actions: { count: () => runs++ } } });
        await stage.page.press('Go');
        await stage.user.press('Enter');
        stage.form.configure({ mode: 'off' });
        await stage.page.press('Go');
        same('The runs and the submissions', [runs, stage.submitted], [2, []]);
      },
    },
    hidden: {
      async 'keeps its value unseen, until it has an error'(stage) {
        await stage.show([{ type: 'hidden', key: 'token', pattern: '\\d+' }], {
          value: { token: 'x' },
        });
        same(
          'What is shown, and the value',
          [shown(stage.element, 'fw-outlet').length, stage.form.value()],
          [0, { token: 'x' }],
        );
        await stage.page.press('Submit');
        await stage.expect(
          'The error being shown',
          () => stage.element.innerText.includes('token: This is not'),
          true,
        );
      },
    },
    template: {
      async "draws the host's template with a label, a value and errors"(stage) {
        await stage.show([{ ...inner, type: 'template', name: 'own' }], {
          value: { inner: 'old' },
        });
        const field = await stage.page.field('Inner');
        same('What is shown', await field.read(), ['old']);
        await stage.page.fill({ Inner: 'x' });
        same('The value', stage.form.value(), { inner: 'x' });
        await stage.expect('The error', () => field.getError(), 'Enter at least 2 characters');
      },
    },
  };
}
