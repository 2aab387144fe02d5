import { Component, signal, viewChild } from '@angular/core';
import { FwForm, provideFormwright, withOptions } from '@formwright/core';
import { UnreadText } from '@formwright/core/model';
import { mount, text } from '../../src/test/mount';
import { FwDraft } from './fw-draft';

@Component({
  imports: [FwForm, FwDraft],
  template: `<fw-form
    [definition]="definition()"
    [value]="value()"
    [fwDraft]="name()"
    [fwDraftOptions]="options()"
  />`,
})
class Host {
  definition = signal<unknown>([]);
  value = signal<unknown>(undefined);
  name = signal('test');
  options = signal({});
  draft = viewChild.required(FwDraft);
}

describe('a draft', () => {
  const KEY = 'formwright-draft:test';
  const stored = () => localStorage.getItem(KEY);
  const group = (...fields) => ({ type: 'group', fields });
  let requests, answer;
  const transport = (request) => (requests.push(request), answer());

  /** Opening a form closes the one before, as a reload does. */
  async function open(definition, more = {}) {
    const providers = [provideFormwright(withOptions({ transport }))];
    const scene = await mount(Host, { definition, ...more }, providers);
    const edit = (change) => (change(scene.form()), scene.set({}));
    const enter = (values) => edit((form) => form.patchValue(values));
    return { ...scene, edit, enter, draft: scene.host.draft() };
  }

  beforeEach(() => {
    localStorage.clear();
    requests = [];
    answer = async () => ({ status: 201, body: '' });
  });

  it('brings back what was typed, also into a hidden field, until Reset', async () => {
    const fields = [text('A', { default: 'a' }), text('B', { visible: 'a' })];
    let it = await open(fields);
    expect([stored(), it.draft.restored()]).toEqual([null, false]);
    await (await it.page.field('B')).enter('typed');
    await it.enter({ a: '' });

    it = await open(fields);
    expect([it.form().rawValue(), it.draft.restored()]).toEqual([{ a: null, b: 'typed' }, true]);
    await it.edit((form) => form.reset());
    expect([stored(), it.draft.restored(), await it.read('A')]).toEqual([null, false, 'a']);
  });

  it('holds no password, file or excluded field, at any depth', async () => {
    const password = { type: 'password', key: 'p' };
    const options = { exclude: ({ model }) => model.json.meta === 'private' };
    const definition = {
      definitions: { secret: { type: 'password' } },
      fields: [
        text('Name'),
        password,
        text('Looks', { widget: 'password' }),
        text('Card', { autocomplete: 'billing cc-number' }),
        { type: 'section', meta: 'private', fields: [text('Health')] },
        { type: 'ref', key: 'ref', ref: 'secret' },
        { type: 'file', key: 'file', upload: { url: '/up' } },
        { type: 'hidden', key: 'any' },
        { type: 'array', key: 'rows', item: group(password, text('Copy', { computed: 'p' })) },
        { type: 'map', key: 'map', item: { type: 'password' } },
        { type: 'variant', key: 'either', cases: [group(password)] },
      ],
    };
    const S = 'SECRET';
    let it = await open(definition, { options });
    await it.enter({ p: S, looks: S, card: S, health: S, ref: S, file: { name: S } });
    await it.enter({ any: { name: S, file: new File([S], S) } });
    expect(stored()).toBeNull();
    await it.enter({ name: 'kept', rows: [{ p: S }], map: { a: S }, either: { p: S } });
    expect(stored()).not.toContain(S);

    it = await open(definition, { options });
    expect(it.form().value()).toEqual(
      jasmine.objectContaining({ name: 'kept', p: null, rows: [{ p: null, copy: null }] }),
    );
  });

  it('holds input that is not in the value yet', async () => {
    const fields = [
      text('Late', { updateOn: 'blur' }),
      { type: 'number', key: 'n', label: 'N' },
      { type: 'map', key: 'map', item: { type: 'text' } },
      { type: 'variant', key: 'v', cases: [group(text('X')), group(text('Y'))] },
    ];
    let it = await open(fields);
    await it.edit((form) => {
      form.field('late').input('not left yet');
      form.field('n').input(new UnreadText('2e'));
      for (const value of ['one', 'two']) form.field('map').insert(undefined, value);
      form.field('v').choose(1);
    });

    it = await open(fields);
    const form = it.form();
    expect([await it.read('Late'), await it.read('N')]).toEqual(['not left yet', '2e']);
    expect(
      form
        .field('map')
        .children()
        .map((row) => row.value()),
    ).toEqual(['one', 'two']);
    expect(form.value()).toEqual({
      late: 'not left yet',
      n: '2e',
      map: { '': 'one' },
      v: { y: null },
    });
  });

  it('keeps moved rows together with their ids and with what it does not hold', async () => {
    const item = group(text('A'), { type: 'password', key: 'p' });
    const fields = [{ type: 'array', key: 'rows', item }];
    const value = { rows: [1, 2, 3].map((id) => ({ id, a: `a${id}`, p: `p${id}` })) };
    await (
      await open(fields, { value })
    ).edit((form) => {
      form.field('rows').remove(0);
      form.field('rows').move(0, 1);
      form.field(['rows', 0, 'a']).setValue('edited');
      form.field('rows').insert(2, { a: 'new', p: 'typed' });
    });
    expect((await open(fields, { value })).form().value().rows).toEqual([
      { id: 3, a: 'edited', p: 'p3' },
      { id: 2, a: 'a2', p: 'p2' },
      { a: 'new', p: null },
    ]);
  });

  it('holds recursive refs and tuples', async () => {
    const fields = [text('A'), { type: 'ref', key: 'next', ref: 'node' }];
    const pair = { type: 'group', tuple: true, key: 'pair', fields: [text('X'), text('Y')] };
    const definition = { definitions: { node: group(...fields) }, fields: [...fields, pair] };
    const value = {
      a: '1',
      next: { a: '2', next: { a: '3', next: { a: null } } },
      pair: ['x', 'y'],
    };
    await (await open(definition)).enter(value);
    expect((await open(definition)).form().value()).toEqual(value);
  });

  it('lies over a record that is newer or arrives late, and fits a changed definition', async () => {
    const first = await open([text('A'), text('B'), text('C'), text('D')], { value: { b: 'old' } });
    await first.enter({ a: 'mine', c: 'gone', d: 'no list' });
    const it = await open([text('A'), text('B'), { type: 'array', key: 'd', item: group() }]);
    await it.set({ value: { a: 'theirs', b: 'new' } });
    expect(it.form().value()).toEqual({ a: 'mine', b: 'new', d: [] });
  });

  it('stays after a failed submit, with its Idempotency-Key, and goes once accepted', async () => {
    const definition = { fields: [text('A')], submit: { url: '/send' } };
    const accept = answer;
    let it = await open(definition);
    await it.enter({ a: 'mine' });
    answer = () => Promise.reject(new Error('No answer'));
    await it.form().submit();

    it = await open(definition);
    answer = accept;
    await it.form().submit();
    await it.set({});
    expect(stored()).toBeNull();
    expect(requests[1].body).toEqual({ a: 'mine' });
    expect(requests[1].headers).toEqual({ 'idempotency-key': jasmine.any(String) });
    expect(requests[1].headers).toEqual(requests[0].headers);
    await it.enter({ a: 'more' });
    expect(stored()).toContain('more');
  });

  it('waits for discard() where the app sends the value itself', async () => {
    const it = await open([text('A')]);
    await it.enter({ a: 'mine' });
    await it.form().submit();
    await it.set({});
    expect(stored()).toContain('mine');
    it.draft.discard();
    expect((await open([text('A')])).form().value()).toEqual({ a: null });
  });

  it('belongs to its name, and is not kept without one', async () => {
    const it = await open([text('A')]);
    await it.enter({ a: 'first' });
    await it.set({ name: '', value: {} });
    await it.enter({ a: 'nameless' });
    await it.set({ name: 'other', value: { a: 'second' } });
    expect([await it.read('A'), Object.keys(localStorage)]).toEqual(['second', [KEY]]);
    await it.set({ name: 'test', value: { a: 'record' } });
    expect(await it.read('A')).toBe('first');
  });

  it('is written when the page goes, and left alone by a tab without edits', async () => {
    const it = await open([text('A')]);
    localStorage.setItem(KEY, 'from another tab');
    dispatchEvent(new Event('pagehide'));
    expect(stored()).toBe('from another tab');
    it.form().patchValue({ a: 'last' });
    dispatchEvent(new Event('pagehide'));
    expect(stored()).toContain('last');
  });

  it('is removed when expired or damaged, by any form that opens', async () => {
    await (await open([text('A')], { name: 'old', options: { maxAge: 0 } })).enter({ a: 'a' });
    localStorage.setItem(KEY, '{"format":');
    localStorage.setItem('of the app', '{');
    expect(localStorage).toHaveSize(3);
    await open([text('A')]);
    expect(Object.keys(localStorage)).toEqual(['of the app']);
  });

  it('is read as format 1 wrote it', async () => {
    const input = { fields: [['a', { rows: [{ value: 'x' }] }]] };
    localStorage.setItem(KEY, JSON.stringify({ format: 1, expires: 9e15, input }));
    const it = await open([{ type: 'array', key: 'a', item: { type: 'text' } }]);
    expect(it.form().value()).toEqual({ a: ['x'] });
  });

  it('says when the storage takes no more, and the form goes on', async () => {
    let full = true;
    const setItem = () => full && JSON.parse('{');
    const it = await open([text('A')], { options: { storage: { length: 0, setItem } } });
    await it.enter({ a: 'a' });
    expect([it.draft.failed(), await it.read('A'), stored()]).toEqual([true, 'a', null]);
    full = false;
    await it.enter({ a: 'b' });
    expect(it.draft.failed()).toBeFalse();
  });
});
