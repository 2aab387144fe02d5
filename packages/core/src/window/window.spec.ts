import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ControlWidget,
  FwForm,
  provideFormwright,
  withOptions,
  withPack,
  withPlugin,
} from '@formwright/core';
import { withNative } from '@formwright/ui-native';
import { mount } from '../test/mount';

@Component({
  imports: [FwForm],
  template: '<fw-form [definition]="definition()" [(value)]="value" />',
})
class Host {
  readonly definition = signal<unknown>([]);
  readonly value = signal<unknown>(undefined);
}

@Component({ imports: [FwForm], template: '<fw-form mountAll [definition]="definition()" />' })
class WholeHost extends Host {}

@Component({ imports: [FwForm], template: '<fw-form view [definition]="definition()" />' })
class ViewHost extends Host {}

let work: string[];

@Component({
  imports: [ReactiveFormsModule],
  template: '<input [id]="ids.control" [formControl]="control" />{{ refreshed() }}',
})
class CountingWidget extends ControlWidget<string> {
  protected refreshed() {
    work.push(`view ${this.field.model.key}`);
    return this.field.label() + String(this.field.shown());
  }
}

@Component({ template: '' })
class NoButton {}

@Component({ template: 'Stamped' })
class Stamp extends ControlWidget<string> {}

const counting = {
  validators: { counted: (_, { argument }) => work.push(`validator ${argument}`) > 0 },
  functions: { counted: (name, value) => (work.push(`expression ${name}`), value) },
};

const fields = (count, more = (_) => ({})) =>
  Array.from({ length: count }, (_, at) => ({
    type: 'text',
    key: `f${at}`,
    label: `Field ${at}`,
    ...more(at),
  }));
const inputs = (element) => element.querySelectorAll('input').length;

describe('a large form', () => {
  it('does one field’s work for a keystroke among 10,000', async () => {
    work = [];
    const definition = fields(10_000, (at) => ({
      default: 'x',
      validators: [{ type: 'counted', value: `f${at}` }],
      ...(at % 5 === 4 && { visible: `counted('f${at}', f${at - 1} != 'hide')` }),
      ...(at === 6 && { label: 'After {{ f3 }}' }),
    }));
    const pack = withPack({
      name: 'counting',
      button: NoButton,
      widgets: { text: CountingWidget },
    });
    const { element, page, host } = await mount(Host, { definition }, [
      provideFormwright(pack, withPlugin(counting)),
    ]);
    await page.user.until(
      () =>
        element.querySelectorAll('.fw-gap').length === 1 &&
        element.querySelector('[data-key=f9999]'),
    );
    await page.user.settle();
    expect(work.filter((it) => it.startsWith('validator')).length).toBe(10_000);

    work = [];
    const input = element.querySelectorAll('input')[3];
    input.value = 'y';
    input.dispatchEvent(new Event('input'));
    await page.user.settle();
    expect(host.value()['f3']).toBe('y');
    expect(work.filter((it) => !it.startsWith('view')).sort()).toEqual([
      'expression f4',
      'validator f3',
    ]);
    expect([...new Set(work.filter((it) => it.startsWith('view')))].sort()).toEqual([
      'view f3',
      'view f6',
    ]);
  });

  it('draws a screenful before it asks the other fields anything, and then reports', async () => {
    work = [];
    const definition = fields(1000, (at) => ({
      default: 'x',
      validators: [{ type: 'counted', value: at }],
      visible: `counted('f${at}', true)`,
    }));
    TestBed.configureTestingModule({
      providers: [provideFormwright(withNative(), withPlugin(counting))],
    });
    const fixture = TestBed.createComponent(Host);
    fixture.componentInstance.definition.set(definition);
    fixture.componentInstance.value.set({});
    fixture.detectChanges();
    for (let turns = 10; turns > 0; turns--) await Promise.resolve();
    expect(inputs(fixture.nativeElement)).toBe(13);
    expect(work.length).toBeLessThan(30);

    await fixture.whenStable();
    expect(Object.keys(fixture.componentInstance.value()).length).toBe(1000);
  });

  it('keeps the focus on a field that hides the one before it and shows the one after', async () => {
    const rules = { 1: { visible: '!f2' }, 3: { visible: 'f2' } };
    const { element, page } = await mount(Host, { definition: fields(300, (at) => rules[at]) });
    await page.user.until(() => element.querySelector('[data-key=f299]'));
    const input = element.querySelectorAll('input')[2];
    input.focus();
    input.value = 'y';
    input.dispatchEvent(new Event('input'));
    await page.user.until(() => element.querySelector('[name=f3]'));
    expect(document.activeElement).toBe(input);
  });

  describe('can be printed once the app is stable', () => {
    async function printed(Type, far, plugin = {}) {
      TestBed.configureTestingModule({
        providers: [provideFormwright(withNative(), withPlugin(plugin))],
      });
      const fixture = TestBed.createComponent<Host>(Type);
      fixture.componentInstance.definition.set(fields(300).toSpliced(200, 0, ...far));
      await fixture.whenStable();
      const { nativeElement: element } = fixture;
      expect(element.querySelector('[data-key=f200]')).toBeNull();
      dispatchEvent(new Event('beforeprint'));
      const [loading, text] = [
        element.querySelectorAll('[data-loading]').length,
        element.innerText,
      ];
      dispatchEvent(new Event('afterprint'));
      expect(loading).toBe(0);
      return text.split('Field 199')[1].split('Field 200')[0];
    }

    it('with a list that stands in for a look', async () => {
      const options = Array.from({ length: 201 }, (_, at) => `Option ${at}`);
      const far = [
        { type: 'radio', key: 'a', label: 'Many', options },
        { type: 'cascader', key: 'b', label: 'Deep', options },
      ];
      expect(await printed(Host, far)).toMatch(/Many[^]*Deep/);
    });

    it('as text, with notes and the views of plugins', async () => {
      const far = [
        { type: 'note', text: 'Small print' },
        { type: 'email', key: 'a' },
      ];
      const widgets = { 'email:view': async () => Stamp };
      expect(await printed(ViewHost, far, { widgets })).toMatch(/Small print\s+Stamped/);
    });
  });

  it('mounts whole when the input or the option asks for it', async () => {
    const definition = fields(210);
    const option = [provideFormwright(withNative(), withOptions({ mountAll: true }))];
    expect(inputs((await mount(Host, { definition })).element)).toBeLessThan(100);
    expect(inputs((await mount(WholeHost, { definition })).element)).toBe(210);
    expect(inputs((await mount(Host, { definition }, option)).element)).toBe(210);
  });

  it('counts as large above the number that the app sets', async () => {
    const option = [provideFormwright(withNative(), withOptions({ largeAbove: 99 }))];
    const mounted = async (count) =>
      inputs((await mount(Host, { definition: fields(count) }, option)).element);
    expect(await mounted(99)).toBe(99);
    expect(await mounted(100)).toBeLessThan(60);
  });

  it('never mounts rows that arrive later all at once, and keeps the focus as it becomes large', async () => {
    const definition = [...fields(30), { type: 'array', key: 'rows', item: { type: 'text' } }];
    const { element, form, page } = await mount(Host, { definition });
    const input = element.querySelectorAll('input')[29];
    input.focus();
    let most = 0;
    const observer = new MutationObserver(() => (most = Math.max(most, inputs(element))));
    observer.observe(element, { childList: true, subtree: true });
    form().field('rows').setValue(Array(5000).fill('x'));
    await page.user.until(() => element.querySelectorAll('.fw-rows > :last-child input').length);
    observer.disconnect();
    expect(most).toBeLessThan(100);
    expect(document.activeElement).toBe(input);
  });
});
