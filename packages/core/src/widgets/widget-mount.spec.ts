import { Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { FwForm, FwWrapped, provideFormwright, Widget, withPlugin } from '@formwright/core';
import { StaticModel } from '@formwright/core/model';
import { withMaterial } from '@formwright/ui-material';
import { withNative } from '@formwright/ui-native';
import { mount, text } from '../test/mount';

@Component({
  selector: 'test-form',
  imports: [FwForm],
  template: '<fw-form [definition]="definition()" />',
})
class Host {
  definition = signal<unknown>([{ type: 'note', widget: 'mine' }]);
}

@Component({ selector: 'test-usual', template: 'usual look' })
class Usual extends Widget {}

@Component({ selector: 'test-special', template: 'special look' })
class Special extends Widget {}

@Component({
  imports: [FwWrapped],
  template: '<section [title]="field.label()"><fw-wrapped /></section>',
})
class Outer extends Widget {}

@Component({
  selector: 'test-aside',
  imports: [FwWrapped],
  template: '<aside><fw-wrapped /></aside>',
})
class Inner extends Widget {}

@Component({ selector: 'test-early', template: '' })
class ThrowsEarly extends Widget {
  never = JSON.parse('boom');
}

@Component({ selector: 'test-late', template: '{{ shout() }}' })
class ThrowsLate extends Widget {
  shout() {
    if (this.form.value().trigger === 'now') throw new Error('boom');
    return 'calm';
  }
}

const using = (plugin) => [provideFormwright(withPlugin(plugin))];

describe('drawing a field', () => {
  it('picks the look for the active pack, or else the default', async () => {
    const plugin = { widgets: { mine: { default: Usual, material: async () => Special } } };
    const shown = async (pack) =>
      (await mount(Host, {}, [provideFormwright(pack, withPlugin(plugin))])).element.querySelector(
        'fw-outlet',
      )!.textContent;
    expect([await shown(withNative()), await shown(withMaterial())]).toEqual([
      'usual look',
      'special look',
    ]);
  });

  it('puts wrappers around any field, outermost first', async () => {
    const definition = [
      {
        type: 'group',
        key: 'g',
        label: 'G',
        wrappers: ['outer'],
        fields: [text('A', { wrappers: ['outer', 'inner'], required: true })],
      },
    ];
    const { element, page, form, error } = await mount(
      Host,
      { definition },
      using({ wrappers: { outer: Outer, inner: async () => Inner } }),
    );
    await page.press('Submit');
    expect(await error('A')).toBe('This field is required');
    await page.fill({ A: 'x' });
    expect([
      element.querySelector('section[title=G] section[title=A] aside input'),
      form().value(),
    ]).toEqual([jasmine.anything(), { g: { a: 'x' } }]);
  });

  it('names a wrapper that is not registered', async () => {
    const { element } = await mount(Host, { definition: [text('A', { wrappers: ['gone'] })] });
    expect(element.innerText).toContain('there is no wrapper "gone"');
  });

  for (const [when, widget, trigger] of [
    ['as it is made', ThrowsEarly, ''],
    ['as it is first drawn', ThrowsLate, 'now'],
    ['later on', ThrowsLate, ''],
  ]) {
    it(`shows an error in place of a widget that throws ${when}, and keeps the form going`, async () => {
      const errors = { handleError: jasmine.createSpy() };
      const definition = [
        text('Trigger', { default: trigger }),
        text('Bad', { widget: 'bad', default: 'kept' }),
        text('After', { hint: '{{ after }}' }),
      ];
      const { element, page, form } = await mount(Host, { definition }, [
        { provide: ErrorHandler, useValue: errors },
        using({ widgets: { bad: widget } }),
      ]);
      await page.fill({ Trigger: 'now', After: 'fine' });
      expect(element.querySelector('[data-key=bad]')!.textContent).toMatch(
        /Bad \(type "text"\) cannot be shown: .*boom/,
      );
      expect([
        form().value(),
        await (await page.field('After')).getHint(),
        errors.handleError.calls.count(),
      ]).toEqual([{ trigger: 'now', bad: 'kept', after: 'fine' }, 'fine', 1]);
    });
  }

  it('refuses two plugins with one widget, unless the later overrides it', async () => {
    const plugins = (overrides) => [
      using({ name: 'a', widgets: { mine: Usual } }),
      using({ name: 'b', overrides, widgets: { mine: Special } }),
    ];
    await expectAsync(mount(Host, {}, plugins([]))).toBeRejectedWithError(
      /"a" and "b" both have "mine" in their widgets/,
    );
    expect((await mount(Host, {}, plugins(['mine']))).element.innerText).toContain('special look');
  });

  it('lets a lazy route add a plugin of its own, which other routes do not get', async () => {
    @Component({ imports: [FwForm], template: '<fw-form [definition]="[{ type: \'banner\' }]" />' })
    class Page {}
    const providers = using({
      models: { banner: (read) => new StaticModel(read) },
      widgets: { banner: Special },
    });
    const routes = [
      { path: 'lazy', loadChildren: async () => [{ path: '', component: Page, providers }] },
      { path: 'plain', component: Page },
    ];
    TestBed.configureTestingModule({
      providers: [provideFormwright(withNative()), provideRouter(routes)],
    });
    const router = await RouterTestingHarness.create('/lazy');
    await router.fixture.whenStable();
    expect(router.routeNativeElement!.innerText).toContain('special look');
    await router.navigateByUrl('/plain');
    await router.fixture.whenStable();
    expect(router.routeNativeElement!.innerText).toContain('There is no type "banner"');
  });
});
