import { ControlModel } from '@formwright/core/model';
import { importDynForms } from '@formwright/import/dyn-forms';
import { ImportError } from '../../dialect';
import { trial } from '../../delon/test/support';
import { dynForms } from './dialect';

const { fields, notes, open, errors, messages, submit, mutate } = trial(dynForms);
const control = (kind, name, params?, more = {}) => ({ control: kind, name, params, ...more });
const input = (name, more = {}) => control('INPUT', name, undefined, more);
const form = (...controls) => ({ controls });
const rule = (matchers, when, more = {}) => ({ match: [{ matchers, when, ...more }] });

describe('importing dyn-forms', () => {
  const options = [
    { key: 1, value: 'One' },
    { key: 2, value: 'Two' },
  ];
  for (const [source, expected] of [
    [
      control('INPUT', 'a', { type: 'textarea', rows: 3, textSuffix: 's', readonly: true }),
      { type: 'textarea', rows: 3, suffix: 's', readonly: true },
    ],
    [
      input('a', {
        cssClass: 'col-md-4 x',
        wrappers: [{ wrapper: 'FORM-FIELD', params: { label: 'L' } }],
      }),
      { label: 'L', span: { md: 4 }, classes: { host: 'x' } },
    ],
    [
      input('a', { options: { validators: ['required'] }, factory: { cssClass: 'col-6' } }),
      { required: true, span: { xs: 6 } },
    ],
    [
      control('SELECT', 'a', { options, multiple: true }),
      {
        type: 'multiselect',
        options: [
          { value: 1, label: 'One' },
          { value: 2, label: 'Two' },
        ],
      },
    ],
    [
      control('RADIO', 'a', { options: [{ value: 1, text: 'One' }] }),
      { type: 'radio', options: [{ value: 1, label: 'One' }] },
    ],
    [control('MULTICHECK', 'a', { options }), { type: 'checkbox-group' }],
    [control('CHECKBOX', 'a'), { type: 'checkbox' }],
    [control('DATEPICKER', 'a'), { type: 'date' }],
    [
      control('CARD', undefined, { title: 'T', subtitle: 'S' }),
      { type: 'section', widget: 'card', label: 'T', hint: 'S' },
    ],
    [
      control('ARRAY', 'a', { addButton: 'More', initItem: true }),
      { type: 'array', addLabel: 'More', default: [{}] },
    ],
    [
      control('TABLE', 'a', { headers: ['H'] }, form(input('b'))),
      {
        widget: 'table',
        item: { type: 'group', fields: [{ type: 'text', key: 'b', label: 'H' }] },
      },
    ],
    [control('DIVIDER'), { type: 'divider' }],
  ]) {
    it(`converts ${JSON.stringify(source)} without a note`, () => {
      expect(fields(form(source))).toEqual([jasmine.objectContaining(expected)]);
      expect(notes(form(source))).toEqual([]);
    });
  }

  it('keeps the shape of the data, with hidden values and without disabled ones', () => {
    const json = form(
      input('a.b', { default: 'x' }),
      control('CONTAINER', undefined, {}, form(input('flat', { visibility: 'HIDDEN' }))),
      input('a.c.d'),
      control('CARD', 'a', {}, form(input('e'))),
      input('off', { default: { value: 'x', disabled: true } }),
      input('apart', { isolated: true }),
      control('HIDDEN-GROUP', 'h', {}, form(control('HIDDEN', 'id', {}, { default: 7 }))),
    );
    expect(open(json).value()).toEqual({
      a: { b: 'x', c: { d: null }, e: null },
      flat: null,
      h: { id: 7 },
    });
    expect(notes(json)).toEqual(['controls.5.isolated']);
  });

  it('reads validators in each spelling', async () => {
    const json = form(
      input('a', { validators: ['email', ['minLength', 5], ['pattern', ['\\d+']], 'mine'] }),
      control('INPUT', 'n', { type: 'number' }, { validators: { min: 0, required: null } }),
    );
    expect((await submit(json, { a: '1x', n: -1 })).errors).toEqual([
      'a:minLength',
      'a:pattern',
      'a:email',
      'n:min',
    ]);
    expect(notes(json)).toEqual(['controls.0.validators.3']);
  });

  it("words errors by the control's text, or the longest end of its path", () => {
    const validators = ['required', ['minLength', 2]];
    const json = {
      ...form(
        input('a', { validators }),
        input('g.a', { validators }),
        input('h.a', { validators, default: 'x', errorMsg: { minlength: 'Own' } }),
      ),
      errorMsgs: { a: 'Short', 'g.a': { required: 'Long' } },
    };
    expect(messages(open(json))).toEqual(['Short', 'Long', 'Own']);
  });

  for (const [when, more, expected] of [
    [[{ path: 's', value: 'x' }], {}, true],
    [[{ path: 's', value: 'x', negate: true }], {}, false],
    [[{ path: 's', value: ['w', 'x'] }], {}, true],
    [[{ path: 'l', value: [2, 1] }], {}, true],
    [[{ path: 'l', value: [1, 3] }], {}, false],
    [[{ path: 'o', value: { id: 1 } }], {}, true],
    [[{ path: 'o', field: 'id', value: 2 }], {}, false],
    [[{ path: 's' }, { path: 'gone', value: 1 }], {}, true],
    [[['MODE', 'edit'], { path: 's', value: 'x' }], {}, false],
    [[['MODE', 'edit'], { path: 's', value: 'x' }], { operator: 'OR' }, true],
    [[['MODE', 'edit']], { negate: true }, true],
  ]) {
    it(`finds ${JSON.stringify([when, more])} to be ${expected}`, () => {
      const kinds = ['SHOW', 'HIDE', 'INVISIBLE', 'ENABLE', 'DISABLE'];
      const json = form(
        input('s'),
        control('MULTICHECK', 'l', { options }),
        control('HIDDEN', 'o'),
        ...kinds.map((it) => input(`g.${it}`, rule([it], when, more))),
      );
      const opened = open(json, { value: { s: 'x', l: [1, 2], o: { id: 1 } } });
      const usable = kinds
        .map((it) => opened.field(['g', it]))
        .map((it) => it.visible() && !it.disabled());
      expect(usable).toEqual([expected, !expected, !expected, expected, !expected]);
    });
  }

  it('demands a value while a condition holds, in its own row', () => {
    const when = { path: 'a', value: 'yes' };
    const row = form(
      input('a'),
      input('b', { asyncValidators: { RELATED: when }, ...rule(['RELATED'], [when]) }),
      input('c', {
        errorMsg: { needed: 'Say' },
        ...rule([['VALIDATE', { needed: true }]], [when]),
      }),
    );
    const opened = open(form(input('a'), control('ARRAY', 'r', {}, row)), {
      value: { a: 'yes', r: [{}, { a: 'yes' }] },
    });
    expect(errors(opened)).toEqual(['r.1.b:required', 'r.1.c:required']);
    expect(messages(opened)[1]).toBe('Say');
  });

  it("lays the form's mode and then the control's over a control", () => {
    const modes = { view: { params: { readonly: false }, validators: [] } };
    const json = {
      ...form(
        input('a'),
        control('INPUT', 'b', { label: 'B' }, { validators: ['required'], modes }),
      ),
      modes: { view: { params: { readonly: true } } },
    };
    const state = (opened) => [
      opened.field(['a']).readonly(),
      opened.field(['b']).readonly(),
      opened.field(['b']).label(),
      opened.valid(),
    ];
    expect(state(open(json))).toEqual([false, false, 'B', false]);
    expect(state(open(json, { mode: 'view' }))).toEqual([true, false, 'B', true]);
  });

  it('notes what served the code of the app', () => {
    const more = {
      paramFns: { getValue: 'x' },
      wrappers: ['MINE'],
      modes: { view: { control: 'SELECT' } },
    };
    const json = form(
      input('a', more),
      input('b', rule([['SETVALUE', 1]], [])),
      input('c', rule(['SHOW'], ['MINE'])),
    );
    expect(notes(json).sort()).toEqual(
      [
        '0.modes.view.control',
        '0.paramFns',
        '0.wrappers.0',
        '1.match.0.matchers.0',
        '2.match.0.when.0',
      ].map((it) => `controls.${it}`),
    );
  });

  it("keeps the app's own control", () => {
    const json = form(control('STARS', 'a', { count: 3 }));
    const plugins = [{ models: { STARS: (read) => new ControlModel(read) } }];
    expect(fields(json)).toEqual([{ type: 'STARS', key: 'a', count: 3 }]);
    expect([notes(json), notes(json, { plugins })]).toEqual([['controls.0.control'], []]);
  });

  it('is told from other formats', () => {
    const all = [form(input('a')), form({ id: 'a', type: 'INPUT' }), [input('a')]];
    expect(all.map((it) => dynForms.recognises(it))).toEqual([true, false, false]);
    expect(() => importDynForms(all[1])).toThrowError(ImportError, /not a dyn-forms form/);
  });

  it('turns any damaged form into a definition that runs', () => {
    const when = [{ path: 'g.b', field: 'x', value: [1], negate: true }, ['MODE', 'm']];
    const json = {
      ...form(
        input('a', {
          validators: [['min', 1]],
          errorMsg: 'x',
          cssClass: 'col-6',
          default: { value: 'x', disabled: true },
          ...rule(['SHOW', ['VALIDATE', { x: true }], ['SETVALUE', 'v']], when),
        }),
        control('CARD', 'g', { title: 'T' }, form(control('SELECT', 'b', { options }))),
        control(
          'TABLE',
          'g.r',
          { headers: ['H'] },
          form(control('MINE', 'c', { z: 1 }, { modes: { m: { params: { label: 'L' } } } })),
        ),
      ),
      modes: { m: { asyncValidators: { RELATED: when[0] } } },
      errorMsgs: { b: { required: 'x' } },
    };
    expect(mutate(json)).toBeNull();
  });
});
