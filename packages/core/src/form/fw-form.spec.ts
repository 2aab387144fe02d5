import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  FwForm,
  provideFormwright,
  withHttpClient,
  withOptions,
  withPlugin,
  type FormButtons,
} from '@formwright/core';
import { de } from '@formwright/core/locales/de';
import { parseForm } from '@formwright/core/model';
import { mount, text } from '../test/mount';

@Component({
  imports: [FwForm],
  template: `
    <fw-form
      [definition]="definition()"
      [(value)]="value"
      [buttons]="buttons()"
      [busy]="busy()"
      [disabled]="disabled()"
      [readonly]="readonly()"
      [view]="view()"
      [locale]="locale()"
      [mode]="mode()"
      [context]="context()"
      (submitted)="log('submitted', $event)"
      (submitFailed)="log('failed', $event.status)"
      (cancelled)="log('cancelled', true)"
      (statusChange)="log('status', $event)"
      (fieldFocus)="log('field', 'focus ' + $event.field.path())"
      (fieldBlur)="log('field', 'blur ' + $event.field.path())"
      (fieldClick)="log('field', 'click ' + $event.field.path())"
      (action)="log('action', $event.name)"
      (definitionError)="log('problems', $event.problems.length)"
    />
  `,
})
class Host {
  definition = signal<unknown>([text('Name', { required: true })]);
  value = signal<unknown>(undefined);
  buttons = signal<FormButtons | false | undefined>(undefined);
  busy = signal(false);
  disabled = signal(false);
  readonly = signal(false);
  view = signal(false);
  locale = signal('en');
  mode = signal('');
  context = signal({});
  events: Record<string, unknown[]> = {};
  log = (name, detail) => (this.events[name] ??= []).push(detail);
}

@Component({
  imports: [FwForm],
  template: '{{ data.a }} <fw-form [definition]="json" [(value)]="data" />',
})
class PlainHost {
  json = [text('A', { default: 'x' })];
  data: { a?: string } = {};
}

describe('<fw-form>', () => {
  it('binds the value both ways, and takes one from outside as the new start', async () => {
    const { host, page, set, read, form } = await mount(Host, {
      value: Object.freeze({ id: 7, name: 'Ada' }),
    });
    await page.fill({ Name: 'Grace' });
    expect([host.value(), form().dirty()]).toEqual([{ id: 7, name: 'Grace' }, true]);
    await set({ value: { name: 'Edsger' } });
    await page.fill({ Name: 'x' });
    await page.press('Reset');
    expect([await read('Name'), host.value()]).toEqual(['Edsger', { name: 'Edsger' }]);
  });

  it('gives defaults to a plain property without upsetting change detection', async () => {
    const { host, element } = await mount(PlainHost);
    expect([host.data, element.firstChild!.textContent!.trim()]).toEqual([{ a: 'x' }, 'x']);
  });

  it('keeps hidden input when the host echoes a copy of the value', async () => {
    const definition = [
      { type: 'checkbox', key: 'on', label: 'On' },
      text('Note', { visible: 'on' }),
    ];
    const { host, page, set, read } = await mount(Host, { definition });
    await page.fill({ On: true, Note: 'kept' });
    await page.fill({ On: false });
    await set({ value: structuredClone(host.value()) });
    await page.fill({ On: true });
    expect(await read('Note')).toBe('kept');
  });

  it('opens without errors, and submits only when valid', async () => {
    const { host, page, error } = await mount(Host);
    expect(await error('Name')).toBe('');
    await page.press('Submit');
    expect([await error('Name'), await (await page.field('Name')).isFocused()]).toEqual([
      'This field is required',
      true,
    ]);
    await (await page.field('Name')).enter('Ada');
    await page.user.press('Enter');
    expect(host.events).toEqual(
      jasmine.objectContaining({
        failed: ['invalid'],
        submitted: [{ name: 'Ada' }],
        status: ['INVALID', 'VALID'],
      }),
    );
  });

  it('relabels and hides its buttons', async () => {
    const { host, page, set, buttons } = await mount(Host);
    expect(buttons()).toEqual(['Submit', 'Reset']);
    await set({ buttons: { submit: 'Save', reset: false, cancel: true } });
    await page.press('Cancel');
    expect([buttons(), host.events['cancelled']]).toEqual([['Save', 'Cancel'], [true]]);
    await set({ buttons: false });
    expect(buttons()).toEqual([]);
  });

  it('neither submits nor resets while busy', async () => {
    const { host, page, read, element } = await mount(Host, { busy: true });
    await page.fill({ Name: 'Ada' });
    await page.press('Submit');
    await page.press('Reset');
    expect([host.events['submitted'], await read('Name')]).toEqual([undefined, 'Ada']);
    expect(element.querySelector('[type=submit]')!.getAttribute('aria-busy')).toBe('true');
  });

  for (const lock of ['disabled', 'readonly']) {
    it(`takes no input while ${lock}, and keeps the value`, async () => {
      const { host, page, set, element } = await mount(Host, {
        value: { name: 'Ada' },
        [lock]: true,
      });
      await page.fill({ Name: 'x' });
      expect([host.value(), element.querySelector('button:enabled')]).toEqual([
        { name: 'Ada' },
        null,
      ]);
      await set({ [lock]: false });
      await page.fill({ Name: 'x' });
      expect(host.value()).toEqual({ name: 'x' });
    });
  }

  it('shows any form as text, with every tab', async () => {
    const fields = [
      { type: 'select', key: 's', label: 'Team', options: [{ value: 0, label: 'Ops' }] },
      { type: 'switch', key: 'b', label: 'On' },
      { type: 'password', key: 'p', label: 'Secret' },
      { type: 'date-range', key: 'd', label: 'Stay' },
      { type: 'map', key: 'm', item: { type: 'number', suffix: 'kg' } },
    ];
    const value = {
      s: 0,
      b: true,
      p: 'hunter2',
      d: ['2024-02-01', '2024-02-03'],
      m: { flour: 1.5 },
    };
    const { element } = await mount(Host, {
      definition: [{ type: 'tabs', fields }],
      value,
      view: true,
    });
    expect(element.innerText.split('\n').filter(Boolean)).toEqual([
      'Team',
      'Ops',
      'On',
      'Yes',
      'Secret',
      '••••••••',
      'Stay',
      '02/01/2024 – 02/03/2024',
      'm',
      'flour',
      '1.5 kg',
    ]);
    expect(element.querySelector('input, select, button')).toBeNull();
  });

  it('follows the locale, the mode and the context at once', async () => {
    const definition = [
      text('Name', {
        required: true,
        hint: '{{ $context.user }}',
        modes: { short: { label: 'N' } },
      }),
    ];
    const { page, set, error, buttons } = await mount(Host, { definition }, [
      provideFormwright(withPlugin(de)),
    ]);
    await page.press('Submit');
    await set({ locale: 'de', mode: 'short', context: { user: 'ada' } });
    expect([await error('N'), await (await page.field('N')).getHint(), buttons()]).toEqual([
      'Dieses Feld ist erforderlich',
      'ada',
      ['Absenden', 'Zurücksetzen'],
    ]);
  });

  it('keeps what was typed when the definition is replaced, also by way of a broken one', async () => {
    const { host, page, set, element } = await mount(Host, {
      definition: [text('Name'), text('Gone')],
    });
    await page.fill({ Name: 'Ada', Gone: 'x' });
    await set({ definition: '[{"type": "txet", "key": "name"}]' });
    expect([element.innerText, host.events['problems']]).toEqual([
      jasmine.stringContaining('[0].type: There is no type "txet". Did you mean "text"?'),
      [1],
    ]);
    await set({ definition: parseForm([text('New'), text('Name')]) });
    expect(host.value()).toEqual({ new: null, name: 'Ada' });
  });

  it('reports focus, click and blur once each, for the field itself', async () => {
    const { host, page, element } = await mount(Host, {
      definition: [
        { type: 'group', key: 'g', fields: [{ type: 'checkbox', key: 'a', label: 'A' }] },
      ],
    });
    await (await page.field('A')).focus();
    await page.user.click(element.querySelector('label')!);
    await (await page.field('A')).blur();
    expect(host.events['field']).toEqual(['focus g,a', 'click g,a', 'blur g,a']);
  });

  it('runs named actions, and hands each to the host', async () => {
    const button = (label, action) => ({ type: 'button', label, action });
    const definition = [
      text('Name', { default: 'x', on: { change: 'shout' } }),
      text('Echo'),
      button('Wipe', 'clear'),
      button('Send', 'submit'),
      button('Mine', 'print'),
    ];
    const shout = ({ field, form }) => form.field('echo').setValue(field.value().toUpperCase());
    const { host, page } = await mount(Host, { definition }, [
      provideFormwright(withPlugin({ actions: { shout } })),
    ]);
    await page.fill({ Name: 'ada' });
    for (const name of ['Send', 'Wipe', 'Mine']) await page.press(name);
    expect([host.events['submitted'], host.value(), host.events['action']]).toEqual([
      [{ name: 'ada', echo: 'ADA' }],
      { name: null, echo: null },
      ['shout', 'submit', 'clear', 'print'],
    ]);
  });

  it('never turns text from a definition or from data into markup', async () => {
    const html = '<img src="data:," onerror="window.hacked = true">';
    const field = {
      type: 'radio',
      key: 'a',
      label: html,
      hint: '{{ a }}',
      help: html,
      prefix: html,
      options: [html],
    };
    const { element } = await mount(Host, {
      definition: { title: html, description: html, fields: [field, { type: 'note', text: html }] },
      value: { a: html },
    });
    expect([element.querySelector('img'), element.textContent!.split(html).length]).toEqual([
      null,
      9,
    ]);
  });

  it('takes a placeholder for an unknown type, and keeps its value', async () => {
    spyOn(console, 'warn');
    const { host, page, element } = await mount(
      Host,
      {
        definition: [{ type: 'stars', key: 's', label: 'Stars' }, text('Name')],
        value: { s: [5] },
      },
      [provideFormwright(withOptions({ unknownTypes: 'placeholder' }))],
    );
    await page.fill({ Name: 'Ada' });
    expect([host.value(), element.innerText]).toEqual([
      { s: [5], name: 'Ada' },
      jasmine.stringContaining('Stars (type "stars") cannot be shown'),
    ]);
  });

  describe('with a submit block', () => {
    const submit = {
      url: '/orders',
      label: 'Order',
      success: { message: 'Thanks', redirect: '/done' },
      failure: { message: 'Sorry' },
    };
    async function send() {
      const navigate = jasmine.createSpy();
      const providers = [
        provideHttpClient(),
        provideHttpClientTesting(),
        provideFormwright(withHttpClient(), withOptions({ navigate })),
      ];
      const mounted = await mount(
        Host,
        { definition: { submit, fields: [text('Name'), text('Other')] } },
        providers,
      );
      await mounted.page.fill({ Name: 'Ada' });
      await mounted.page.press('Order');
      await mounted.page.press('Order');
      return {
        ...mounted,
        navigate,
        request: TestBed.inject(HttpTestingController).expectOne({
          method: 'POST',
          url: '/orders',
        }),
      };
    }

    it('posts once, shows the message and redirects', async () => {
      const { host, page, request, navigate, element } = await send();
      expect([
        JSON.parse(request.request.body),
        element.querySelector('fw-form')!.ariaBusy,
      ]).toEqual([{ name: 'Ada', other: null }, 'true']);
      request.flush({});
      expect([await page.getMessages(), host.events['submitted'].length]).toEqual([['Thanks'], 1]);
      expect(navigate).toHaveBeenCalledOnceWith(`${location.origin}/done`);
    });

    it("shows the server's errors on their fields and on the form, until an edit", async () => {
      const { host, page, request, error, read } = await send();
      request.flush(
        {
          errors: [
            { path: ['name'], message: 'Taken' },
            { path: ['nowhere'], message: 'Closed' },
          ],
        },
        { status: 422, statusText: 'No' },
      );
      expect([
        await page.getMessages(),
        await error('Name'),
        await read('Name'),
        host.events['failed'],
      ]).toEqual([['Sorry', 'Closed'], 'Taken', 'Ada', ['failed']]);
      await page.fill({ Name: 'Grace' });
      expect(await error('Name')).toBe('');
    });
  });
});
