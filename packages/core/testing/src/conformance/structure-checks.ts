import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { ControlWidget, FwShell } from '@formwright/core';
import type { JsonObject } from '@formwright/core/model';
import { shown } from '../harness/dom';
import { FakeServer } from './fake-server';
import { same, type Checks, type Stage } from './stage';

const text = (label: string, more = {}): JsonObject => ({
  type: 'text',
  key: label.toLowerCase(),
  label,
  ...more,
});
const panel = (label: string, field: JsonObject, more = {}): JsonObject => ({
  type: 'section',
  label,
  fields: [field],
  ...more,
});
const focused =
  (stage: Stage, label: string, index = 0) =>
  async (): Promise<boolean> =>
    (await stage.page.field(label, index)).isFocused();

@Component({
  selector: 'fw-ticking',
  imports: [FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template:
    '<fw-shell><button type="button" (click)="tick()">Ticks: {{ ticks() }}</button></fw-shell>',
})
class Ticking extends ControlWidget {
  protected readonly ticks = signal(0);

  /** Later than the click, which would refresh the view by itself. */
  protected tick(): void {
    setTimeout(() => this.ticks.set(1), 20);
  }
}

function rowChecks(widget: string): Checks {
  const names = (stage: Stage): string =>
    (stage.form.value().rows as { name: string | null }[]).map((row) => row.name ?? '_').join('');
  const open = (stage: Stage, more = {}): Promise<void> =>
    stage.show(
      [
        {
          type: 'array',
          widget,
          key: 'rows',
          label: 'Rows',
          item: { type: 'group', fields: [text('Name')] },
          ...more,
        },
      ],
      { value: { rows: [{ name: 'a' }, { name: 'b' }] } },
    );
  return {
    async [`adds, inserts, duplicates and removes rows of a ${widget} within its limits`](
      stage: Stage,
    ) {
      await open(stage, { minItems: 3, maxItems: 5 });
      await stage.page.press('Add');
      await stage.expect('Focus being in the new row', focused(stage, 'Name', 2), true);
      const after = async (button: string, row = 0): Promise<string> => (
        await stage.page.press(button, row),
        names(stage)
      );
      const steps = [
        await after('Insert below'),
        await after('Duplicate', 2),
        await after('Duplicate'),
        await after('Add'),
      ];
      steps.push(await after('Remove', 1), await after('Remove', 3), await after('Remove'));
      same('The rows after each step', steps, [
        'a_b_',
        'a_bb_',
        'a_bb_',
        'a_bb_',
        'abb_',
        'abb',
        'abb',
      ]);
    },
    async [`reorders a ${widget} by button and keyboard, keeping focus`](stage: Stage) {
      await open(stage);
      await stage.page.press('Move down');
      await stage.page.press('Reorder with the arrow keys', 1);
      const handle = document.activeElement;
      for (const [key, order] of [
        ['ArrowUp', 'ab'],
        ['ArrowDown', 'ba'],
      ]) {
        await stage.user.press(key);
        await stage.expect(
          'The order, and focus staying',
          () => [names(stage), document.activeElement === handle],
          [order, true],
        );
      }
      const field = await stage.page.field('Name');
      await field.focus();
      for (const [from, to] of [
        [0, 1],
        [1, 0],
      ]) {
        stage.form.field('rows').move(from, to);
        await stage.expect(
          'Focus and text of a moved row',
          async () => [await field.isFocused(), await field.read()],
          [true, ['b']],
        );
      }
    },
  };
}

/** How containers and uploads behave in every pack. */
export const STRUCTURE_CHECKS: Checks = {
  ...rowChecks('list'),
  ...rowChecks('table'),

  async 'validates a step before going on, and skips hidden steps'(stage) {
    const fields = [
      panel('One', text('First', { required: true })),
      panel('Two', text('Skipped'), { visible: false }),
      panel('Three', text('Last')),
    ];
    await stage.show([{ type: 'steps', fields }]);
    for (const way of ['Three', 'Next']) {
      await stage.page.press(way);
      await stage.expect(`Focus after ${way} was refused`, focused(stage, 'First'), true);
    }
    await (await stage.page.field('First')).enter('x');
    await stage.user.press('Enter');
    await stage.expect('Focus on the next step', focused(stage, 'Last'), true);
    await stage.page.press('Back');
    await stage.expect(
      'The first step again',
      async () => (await stage.page.field('First')).read(),
      ['x'],
    );
    same(
      'The hidden step being named, and the submissions',
      [stage.element.innerText.includes('Two'), stage.submitted],
      [false, []],
    );
  },

  async 'marks the tabs that hold errors, and opens the first on submit'(stage) {
    const closed = panel('Closed', text('Deep', { required: true }), {
      widget: 'collapsible',
      collapsed: true,
    });
    await stage.show([
      {
        type: 'tabs',
        fields: [panel('One', text('Fine')), panel('Two', closed), panel('Three', text('Other'))],
      },
    ]);
    const marked = (): boolean[] =>
      shown(stage.element, '[role=tab]').map(
        (tab) => shown(tab, '[aria-label="Has errors"]').length > 0,
      );
    same('The marks at first', marked(), [false, false, false]);
    await stage.page.press('Three');
    await stage.page.field('Other');
    await stage.page.press('Submit');
    await stage.expect('Focus being on the error', focused(stage, 'Deep'), true);
    same('The marks', marked(), [false, true, false]);
  },

  async 'switches the case of a variant, and names the entries of a map'(stage) {
    const cases = {
      a: { type: 'group', label: 'Apple', fields: [text('Core')] },
      b: { type: 'group', label: 'Berry', fields: [text('Seed')] },
    };
    await stage.show([
      { type: 'variant', key: 'v', discriminator: 'is', cases },
      { type: 'map', key: 'm', item: { type: 'number' } },
    ]);
    await stage.page.press('Add');
    await stage.page.fill({ Core: 'x', Kind: 'Berry', Seed: 'y', Name: 'size', Value: '2' });
    same('The value', stage.form.value(), { v: { is: 'b', seed: 'y' }, m: { size: 2 } });
  },

  async 'opens and closes a recursive ref'(stage) {
    const person = {
      type: 'group',
      fields: [text('Name'), { type: 'ref', ref: 'person', key: 'boss', label: 'Boss' }],
    };
    await stage.show({
      definitions: { person },
      fields: [{ type: 'ref', ref: 'person', key: 'me' }],
    });
    await stage.page.press('Add');
    await (await stage.page.field('Name', 1)).enter('Ada');
    same('The value', stage.form.value(), { me: { name: null, boss: { name: 'Ada' } } });
    await stage.page.press('Remove');
    same('The value after closing', stage.form.value(), { me: { name: null } });
  },

  async 'refuses files of the wrong kind or size, and says why'(stage) {
    await stage.show([{ type: 'file', key: 'cv', label: 'CV', accept: '.txt', maxSize: 1000 }]);
    const field = await stage.page.field('CV');
    for (const [file, error] of [
      [new File([''], 'a.exe'), 'This kind of file is not accepted'],
      [new File(['x'.repeat(1001)], 'a.txt'), 'Choose a file of at most 1 kB'],
    ] as const) {
      await field.enter([file]);
      await stage.expect(
        'The file and its error',
        async () => [await field.read(), await field.getError()],
        [[file.name], error],
      );
    }
  },

  async 'uploads with progress, and can cancel and retry'(stage) {
    const server = new FakeServer();
    await stage.show(
      [{ type: 'file', key: 'cv', label: 'CV', multiple: true, upload: { url: '/files' } }],
      { transport: server.transport },
    );
    const field = await stage.page.field('CV');
    await field.enter([new File([''], 'a.txt')]);
    server.requests[0].progress?.(0.5);
    const share = (): number[] =>
      shown<HTMLProgressElement>(stage.element, 'progress, [role=progressbar]').map(
        (it) => it.position ?? Number(it.getAttribute('aria-valuenow')) / 100,
      );
    await stage.expect('The progress', share, [0.5]);
    await field.press('Cancel');
    same(
      'The request being aborted, and the files',
      [server.requests[0].signal.aborted, await field.read()],
      [true, []],
    );
    await field.enter([new File([''], 'b.txt')]);
    server.answer('', 500);
    await stage.expect('The error', () => field.getError(), 'The upload failed');
    await field.press('Try again');
    server.answer({ id: 9 });
    await stage.expect(
      'The value and the files',
      async () => [stage.form.value(), await field.read()],
      [{ cv: [{ id: 9 }] }, ['b.txt']],
    );
  },

  async "refreshes a custom widget's signal inside the pack's shell"(stage) {
    await stage.show([{ type: 'text', key: 'a', label: 'A', widget: 'ticking' }], {
      plugin: { widgets: { ticking: Ticking } },
    });
    const field = await stage.page.field('A');
    await field.press('Ticks: 0');
    await stage.expect('The text', () => stage.element.innerText.includes('Ticks: 1'), true);
  },
};
