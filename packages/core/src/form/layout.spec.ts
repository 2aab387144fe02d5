import { Component, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwField, FwForm, FwTemplate } from '@formwright/core';
import { mount, text } from '../test/mount';

@Component({
  imports: [FwForm],
  template:
    '<fw-form [style.width.px]="width()" [definition]="definition()" /><fw-form [definition]="definition()" />',
})
class Sized {
  definition = signal<unknown>([]);
  width = signal(1000);
}

@Component({
  imports: [FwField, FwForm, FwTemplate, ReactiveFormsModule],
  template: `
    <fw-form #shown [definition]="definition" (submitted)="sent = $event">
      @if (placing()) {
        <aside><fw-field [path]="['g', 'b']" /></aside>
      }
      <ng-template fwTemplate="greeting" let-field>Hello {{ field.form.value().a }}</ng-template>
      <div fwButtons><button type="submit">Mine</button><button type="reset">Undo</button></div>
    </fw-form>
  `,
})
class Custom {
  definition = [
    text('A'),
    { type: 'group', key: 'g', fields: [text('B', { required: true })] },
    { type: 'template', name: 'greeting' },
  ];
  placing = signal(true);
  sent;
}

describe('the layout of a form', () => {
  it('follows the width of the form on a grid of 12', async () => {
    const definition = [
      text('A', { span: 6 }),
      text('B', { span: { xs: 6, lg: 3 } }),
      { type: 'group', key: 'g', span: 6, fields: [text('C')] },
    ];
    const { element, set } = await mount(Sized, { definition });
    const columns = async (width) => {
      await set({ width });
      return ['a', 'b', 'c'].map((key) =>
        Math.round(
          (element.querySelector<HTMLElement>(`[data-key=${key}]`)!.offsetWidth / width) * 12,
        ),
      );
    };
    expect([await columns(360), await columns(600), await columns(1000)]).toEqual([
      [12, 6, 12],
      [6, 6, 6],
      [6, 3, 6],
    ]);
  });

  it('puts labels above, beside or in a row', async () => {
    const { element, set, page } = await mount(Sized);
    const arrangement = async (layout) => {
      await set({ definition: { layout, fields: [text('A'), text('B')] } });
      await page.field('B');
      const [label, a, , b] = [...element.querySelectorAll('label, input')].map((it) =>
        it.getBoundingClientRect(),
      );
      return [
        label.bottom <= a.top ? 'above' : 'beside',
        a.top === b.top ? 'row' : 'column',
      ].join();
    };
    expect([
      await arrangement('vertical'),
      await arrangement('horizontal'),
      await arrangement('inline'),
    ]).toEqual(['above,column', 'beside,column', 'beside,row']);
  });

  it('shares no state and no id between two forms of one definition', async () => {
    const { element, pages } = await mount(Sized, {
      definition: [
        text('A', { hint: 'h' }),
        { type: 'radio', key: 'r', label: 'R', options: ['x', 'y'] },
      ],
    });
    await pages[0].fill({ A: 'first', R: 'x' });
    await pages[1].fill({ R: 'y' });
    const ids = [...element.querySelectorAll('[id]')].map((it) => it.id);
    expect(new Set(ids).size).toBe(ids.length);
    expect([
      await (await pages[1].field('A')).read(),
      await (await pages[0].field('R')).read(),
    ]).toEqual([[], ['x']]);
  });

  it('draws a placed field once, where the host puts it, and the others as usual', async () => {
    const { element, page, set, error, read } = await mount(Custom);
    expect([await page.getLabels(), element.querySelectorAll('aside input').length]).toEqual([
      ['B', 'A'],
      1,
    ]);
    await page.press('Mine');
    expect(element.querySelector('aside')!.contains(document.activeElement)).toBeTrue();
    await set({ placing: false });
    expect([await page.getLabels(), await error('B')]).toEqual([
      ['A', 'B'],
      'This field is required',
    ]);
    await page.fill({ B: 'moved' });
    await set({ placing: true });
    expect(await read('B')).toBe('moved');
  });

  it("uses the host's buttons and templates", async () => {
    const { host, element, page, buttons, read } = await mount(Custom);
    await page.fill({ A: 'Ada', B: 'b' });
    await page.press('Mine');
    expect([buttons(), host.sent, element.innerText]).toEqual([
      ['Mine', 'Undo'],
      { a: 'Ada', g: { b: 'b' } },
      jasmine.stringContaining('Hello Ada'),
    ]);
    await page.press('Undo');
    expect(await read('A')).toBe('');
  });
});
