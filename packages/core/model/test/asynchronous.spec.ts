import { brief, checkbox, deferredCalls, drain, fakeServer, formOf, rows, text } from './support';

const labels = (field) => field.choices().map((choice) => choice.label);

describe('loaded options', () => {
  const city = {
    type: 'select',
    key: 'city',
    options: { url: '/cities', params: { country: 'country' } },
  };
  function open(value, definition = [text('country'), city]) {
    const server = fakeServer();
    return { server, form: formOf(definition, { value, transport: server.transport }) };
  }

  it('come from the newest request, whichever answers last', async () => {
    const { server, form } = open({ country: 'DE' });
    form.field('country').setValue('F&R');
    expect(server.urls()).toEqual(['/cities?country=DE', '/cities?country=F%26R']);
    expect(server.requests()[0].signal.aborted).toBeTrue();
    await server.answer(1, ['Paris']);
    await server.answer(0, ['Bonn']);
    expect([labels(form.field('city')), form.field('city').loading()]).toEqual([['Paris'], false]);
  });

  it('keep the value when they fail, and can be tried again', async () => {
    const { server, form } = open({ country: 'DE', city: 'Bonn' });
    const field = form.field('city');
    await server.answer(0, ['Bonn']);
    form.field('country').setValue('FR');
    await server.answer(1, 'oops', 500);
    expect(field.loadFailure().error.message).toContain('status 500');
    expect([field.value(), labels(field)]).toEqual(['Bonn', ['Bonn']]);
    field.retry();
    expect([field.loading(), field.loadFailure()]).toEqual([true, undefined]);
    await server.answer(2, ['Paris']);
    expect(labels(field)).toEqual(['Paris']);
  });

  it('clear nothing at first load, and show the value that is not offered', async () => {
    const { server, form } = open({ country: 'DE', city: 'Atlantis' });
    await server.answer(0, ['Bonn']);
    expect(form.value().city).toBe('Atlantis');
    expect(
      form
        .field('city')
        .choices()
        .map((it) => [it.label, it.missing]),
    ).toEqual([
      ['Bonn', undefined],
      ['Atlantis', true],
    ]);
  });

  it('clear what is no longer offered after the user changes the parent, and not before', async () => {
    const { server, form } = open({ country: 'DE', city: ['Bonn', 'Basel'] }, [
      text('country'),
      { ...city, type: 'multiselect' },
    ]);
    form.field('country').setValue('CH');
    const submitted = form.submit();
    await drain();
    expect([form.value().city, form.status()]).toEqual([['Bonn', 'Basel'], 'PENDING']);
    await server.answer(1, ['Basel']);
    expect((await submitted).value.city).toEqual(['Basel']);
  });

  it('clear down a chain of choices', async () => {
    const street = {
      type: 'select',
      key: 'street',
      options: { url: '/cities/{{ city }}/streets' },
    };
    const { server, form } = open({ country: 'DE', city: 'A/B', street: 'High' }, [
      text('country'),
      city,
      street,
    ]);
    expect(server.urls()[1]).toBe('/cities/A%2FB/streets');
    form.field('country').setValue('FR');
    await server.answer(2, ['Paris']);
    expect([form.value(), server.urls().length]).toEqual([
      { country: 'FR', city: null, street: null },
      3,
    ]);
  });

  it('clear nothing when the app loads another record', async () => {
    const { server, form } = open({ country: 'DE' });
    form.setValue({ country: 'FR', city: 'Atlantis' });
    await server.answer(1, ['Paris']);
    expect(form.value().city).toBe('Atlantis');
  });

  it('are requested once for all rows that ask for the same', async () => {
    const value = { r: [{ country: 'DE' }, { country: 'DE' }, { country: 'FR' }] };
    const { server, form } = open(value, [rows('r', [text('country'), city])]);
    form.field('r').remove(0);
    await server.answer(0, ['Bonn']);
    form.field('r').insert(2, { country: 'DE' });
    await drain();
    expect(server.urls().length).toBe(2);
    expect([0, 2].map((at) => labels(form.field(['r', at, 'city'])))).toEqual([['Bonn'], ['Bonn']]);
  });

  it('wait until the field is shown, and survive hiding', async () => {
    const { server, form } = open({}, [
      checkbox('on'),
      text('country'),
      { ...city, visible: 'on' },
    ]);
    expect(server.urls()).toEqual([]);
    form.field('on').setValue(true);
    await server.answer(0, ['Bonn']);
    form.field('on').setValue(false);
    form.field('on').setValue(true);
    expect([server.urls().length, labels(form.field('city'))]).toEqual([1, ['Bonn']]);
  });

  it('follow the search text after a pause, and keep the chosen label', async () => {
    const options = {
      url: '/users',
      params: { q: '$search' },
      itemsPath: 'data.items',
      valueKey: 'id',
      labelKey: 'name',
    };
    const { server, form } = open({ user: 0 }, [{ type: 'select', key: 'user', options }]);
    const user = form.field('user');
    await server.answer(0, { data: { items: [{ id: 0, name: '{{ root }}' }] } });
    expect(labels(user)).toEqual(['{{ root }}']);
    jasmine.clock().withMock(() => {
      for (const typed of ['a', 'ad']) user.search(typed);
      jasmine.clock().tick(300);
    });
    await server.answer(1, { data: { items: [{ id: 7, name: 'Ada' }] } });
    expect([server.urls(), user.value(), labels(user)]).toEqual([
      ['/users', '/users?q=ad'],
      0,
      ['Ada', '{{ root }}'],
    ]);
  });

  it('come from a plugin’s source', async () => {
    const sizes = ({ max }, { context }) => [context, max];
    const form = formOf(
      [{ type: 'radio', key: 's', options: { source: 'sizes', params: { max: '1 + 1' } } }],
      { plugins: [{ optionSources: { sizes } }], context: 'S' },
    );
    await drain();
    expect(labels(form.field('s'))).toEqual(['S', '2']);
  });

  it('are requested only from allowed origins', async () => {
    const sent = async (url, more = {}) => {
      const server = fakeServer();
      const form = formOf(
        [text('a', { default: '..' }), { type: 'select', key: 's', options: { url } }],
        { transport: server.transport, baseUrl: 'https://app.test/x/', ...more },
      );
      await drain();
      return server.urls()[0] ?? form.field('s').loadFailure()?.error.message;
    };
    expect(await sent('list')).toBe('https://app.test/x/list');
    for (const url of [
      'https://other.test/a',
      '//other.test/a',
      '/\\other.test/a',
      'https://app.test@other.test/',
    ]) {
      expect(await sent(url)).toContain('Add "https://other.test" to allowedOrigins');
    }
    expect(await sent('https://other.test/a', { allowedOrigins: ['https://other.test'] })).toBe(
      'https://other.test/a',
    );
    expect(await sent('/a/{{ a }}/b')).toBeUndefined();
  });
});

describe('async validators', () => {
  function open(debounce = 0, value = {}) {
    const { calls, call } = deferredCalls();
    const plugins = [{ validators: { free: { async: call, debounce } } }];
    const form = formOf([text('name', { minLength: 2, validators: ['free'] }), text('other')], {
      plugins,
      value,
    });
    return { form, calls, name: form.field('name') };
  }

  it('run once for their own field, not for edits of others', async () => {
    const { form, calls } = open(0, { name: 'ada' });
    form.field('other').setValue('x');
    expect([form.valid(), form.status()]).toEqual([false, 'PENDING']);
    await calls[0].resolve(true);
    form.field('other').setValue('y');
    await form.submit();
    expect([calls.length, form.valid()]).toEqual([1, true]);
  });

  it('are debounced, and skipped while the value is empty or has other errors', () => {
    jasmine.clock().withMock(() => {
      const { calls, name } = open(300);
      for (const [value, pause] of [
        ['a', 999],
        ['ad', 299],
        ['ada', 300],
        ['', 999],
      ]) {
        name.setValue(value);
        jasmine.clock().tick(pause);
      }
      expect(calls.map((call) => call.values[0])).toEqual(['ada']);
    });
  });

  it('are cancelled when stale, and their late answer is ignored', async () => {
    const { form, calls, name } = open(0, { name: 'taken' });
    name.setValue('fresh');
    expect(calls[0].values[1].signal.aborted).toBeTrue();
    await calls[1].resolve(true);
    await calls[0].resolve('Taken');
    expect(form.valid()).toBeTrue();
  });

  it('are awaited by submit, which does not wait for the debounce', async () => {
    const { form, calls } = open(1e6, { name: 'ada' });
    const handler = jasmine.createSpy();
    const submitted = form.submit(handler);
    await drain();
    await calls[0].resolve('Taken');
    expect([(await submitted).status, handler.calls.count()]).toEqual(['invalid', 0]);
    expect(form.errors()).toEqual([{ path: ['name'], type: 'free', message: 'Taken' }]);
  });

  it('give an error when they fail, and run again on submit', async () => {
    const { form, calls } = open(0, { name: 'ada' });
    await calls[0].reject(new Error('offline'));
    expect(form.errors()[0].message).toBe('This value could not be checked');
    const submitted = form.submit();
    await drain();
    await calls[1].resolve(true);
    expect((await submitted).status).toBe('submitted');
  });

  it('are cancelled with their form', () => {
    const { form, calls } = open(0, { name: 'ada' });
    form.destroy();
    expect(calls[0].values[1].signal.aborted).toBeTrue();
  });
});

describe('submit', () => {
  const submit = {
    url: '/orders/{{ name }}',
    method: 'PUT',
    success: { message: 'Thanks, {{ name }}', redirect: '/done?for={{ name }}' },
    failure: { message: 'Sorry', redirect: '/help' },
  };
  async function send(fields = [], value = {}) {
    const server = fakeServer();
    const form = formOf(
      { submit, fields: [text('name'), ...fields] },
      { value: { name: 'a b', ...value }, transport: server.transport },
    );
    const result = form.submit();
    await drain();
    return { server, form, result };
  }

  it('sends the value once, however often it is called meanwhile', async () => {
    const { server, form, result } = await send();
    expect([form.submit() === result, form.submitting()]).toEqual([true, true]);
    await server.answer(0, { id: 1 }, 201);
    expect(server.requests()).toEqual([
      jasmine.objectContaining({ method: 'PUT', url: '/orders/a%20b', body: { name: 'a b' } }),
    ]);
    expect(await result).toEqual({
      status: 'submitted',
      value: { name: 'a b' },
      response: { id: 1 },
      redirect: '/done?for=a%20b',
    });
    expect([form.submitting(), form.submitMessage()]).toEqual([false, 'Thanks, a b']);
  });

  it('keeps all input when there is no answer', async () => {
    const { server, form, result } = await send();
    await server.drop(0);
    expect(await result).toEqual(jasmine.objectContaining({ status: 'failed', redirect: '/help' }));
    expect([form.value(), form.submitMessage()]).toEqual([{ name: 'a b' }, 'Sorry']);
  });

  it('puts the server’s errors on their fields, stays on the page, and can be sent again', async () => {
    const { server, form, result } = await send();
    await server.answer(
      0,
      { errors: [{ path: ['name'], type: 'taken', message: 'Taken' }, 'Closed today', null] },
      422,
    );
    expect((await result).redirect).toBeUndefined();
    expect(form.errors().map((it) => [it.path, it.message])).toEqual([
      [[], 'Closed today'],
      [[], 'This value is not valid'],
      [['name'], 'Taken'],
    ]);
    expect(form.field('name').focusRequest()).toBeTrue();
    form.submit();
    await drain();
    expect(server.requests().length).toBe(2);
  });

  it('sends nothing when a part of the path is empty', async () => {
    const { server, result } = await send([], { name: '' });
    expect([(await result).error.message, server.urls()]).toEqual([
      jasmine.stringContaining('/orders/ is empty'),
      [],
    ]);
  });

  it('fails when the handler does', async () => {
    const error = new Error('no');
    expect(await formOf([]).submit(() => Promise.reject(error))).toEqual(
      jasmine.objectContaining({ status: 'failed', error }),
    );
  });

  it('does not redirect to another origin', async () => {
    const result = await formOf({
      fields: [],
      submit: { success: { redirect: 'https://other.test/' } },
    }).submit();
    expect([result.status, result.redirect, result.error.message]).toEqual([
      'submitted',
      undefined,
      jasmine.stringContaining('allowedOrigins'),
    ]);
  });

  const upload = { type: 'file', key: 'cv', upload: { url: '/files' } };
  const cv = new File(['x'], 'cv.txt');

  it('waits for uploads, and sends their replies', async () => {
    const { server } = await send([upload], { cv });
    expect(server.urls()).toEqual(['/files']);
    await server.answer(0, { id: 9 });
    expect(server.requests()[1].body).toEqual({ name: 'a b', cv: { id: 9 } });
  });

  it('stops at a failed upload, and keeps the file', async () => {
    const { server, form, result } = await send([upload], { cv });
    await server.drop(0);
    expect([(await result).status, brief(form.errors()), form.value().cv]).toEqual([
      'invalid',
      ['cv:upload'],
      cv,
    ]);
  });

  it('sends files that are not uploaded as parts beside the value', async () => {
    const { server } = await send([{ type: 'file', key: 'cv' }], { cv });
    const { body } = server.requests()[0];
    expect([body.get('value'), body.get('/cv').name]).toEqual([
      '{"name":"a b","cv":null}',
      'cv.txt',
    ]);
  });
});
