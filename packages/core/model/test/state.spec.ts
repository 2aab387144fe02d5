import { createForm, parseForm } from '@formwright/core/model';
import { brief, checkbox, formOf, group, number, rows, text } from './support';

describe('form state', () => {
  it('runs an expression once per change of what it reads, on reset too', () => {
    const seen = jasmine.createSpy().and.callFake((value) => value);
    const form = formOf(
      [text('a'), text('other'), text('b', { visible: 'seen(a)', required: true })],
      {
        plugins: [{ functions: { seen } }],
      },
    );
    const runs = (change) => {
      change();
      for (const read of [form.value, form.errors, form.valid, () => form.field('b').visible()])
        read();
      return seen.calls.count();
    };
    expect([
      runs(() => undefined),
      runs(() => form.field('a').setValue('x')),
      runs(() => form.field('other').setValue('x')),
      runs(() => form.field('a').setValue('x')),
      runs(() => form.reset()),
      runs(() => form.reset()),
    ]).toEqual([1, 2, 2, 2, 3, 3]);
  });

  it('runs only the edited field’s validators in a wide form', () => {
    const counted = jasmine.createSpy();
    const fields = Array.from({ length: 500 }, (_, at) =>
      text(`f${at}`, { default: 'x', validators: ['counted'] }),
    );
    const form = formOf(fields, { plugins: [{ validators: { counted } }] });
    form.valid();
    counted.calls.reset();
    form.field('f321').setValue('y');
    expect([form.valid(), form.value().f321, counted.calls.count()]).toEqual([true, 'y', 1]);
  });

  const gift = [checkbox('gift'), text('note', { visible: 'gift', required: true })];

  it('gives the same value whether a field was hidden at load or later', () => {
    const later = formOf(gift, { value: { gift: true, note: 'hi' } });
    later.field('gift').setValue(false);
    expect(later.value()).toEqual({ gift: false });
    expect(formOf(gift, { value: { gift: false, note: 'hi' } }).value()).toEqual({ gift: false });
  });

  it('never lets a hidden required field block submit, and brings its input back', async () => {
    const form = formOf(gift);
    expect((await form.submit()).status).toBe('submitted');
    form.patchValue({ gift: true, note: 'hi' });
    form.field('gift').setValue(false);
    expect(form.rawValue()).toEqual({ gift: false, note: 'hi' });
    form.field('gift').setValue(true);
    expect(form.value()).toEqual({ gift: true, note: 'hi' });
  });

  it('lets a condition deep in rows read the row, its parent and the root', () => {
    const visible = '$group.n == 3 && $parent.n == 2 && $root.n == 1 && $index == 1';
    const form = formOf(
      [number('n'), rows('a', [number('n'), rows('b', [number('n'), text('x', { visible })])])],
      {
        value: { n: 1, a: [{ n: 2, b: [{ n: 3 }, { n: 3 }] }] },
      },
    );
    const shown = () => [0, 1].map((at) => form.field(['a', 0, 'b', at, 'x']).visible());
    expect(shown()).toEqual([false, true]);
    form.field(['a', 0, 'n']).setValue(0);
    expect(shown()).toEqual([false, false]);
  });

  it('leaves a child disabled by its own rule when its group is enabled again', () => {
    const form = formOf([
      checkbox('off'),
      group('g', [text('a'), text('b', { disabled: true })], { disabled: 'off' }),
    ]);
    const disabled = () => ['a', 'b'].map((key) => form.field(['g', key]).disabled());
    form.field('off').setValue(true);
    expect([disabled(), form.value()]).toEqual([[true, true], { off: true }]);
    form.field('off').setValue(false);
    expect([disabled(), form.value()]).toEqual([[false, true], { off: false, g: { a: null } }]);
  });

  it('keeps hidden fields, disabled fields or both, as keepValue says', () => {
    const fields = [
      text('h', { visible: false }),
      text('d', { disabled: true }),
      text('both', { visible: false, disabled: true }),
    ];
    const kept = (keepValue) => Object.keys(formOf({ keepValue, fields }).value());
    expect([false, 'hidden', 'disabled', true].map(kept)).toEqual([
      [],
      ['h'],
      ['d'],
      ['h', 'd', 'both'],
    ]);
  });

  it('passes read-only down, and ignores input there', () => {
    const form = formOf([group('g', [text('a', { default: 'x' })], { readonly: true })]);
    form.field(['g', 'a']).input('y');
    expect(form.value()).toEqual({ g: { a: 'x' } });
  });

  const nested = [rows('a', [text('t'), { type: 'array', key: 'b', item: { type: 'number' } }])];

  it('resets every time, arrays included', () => {
    const value = { a: [{ t: 'x', b: [1, 2] }] };
    const form = formOf(nested, { value });
    for (let round = 0; round < 3; round++) {
      form.field(['a', 0, 'b']).remove(0);
      form.field('a').insert(0);
      form.root.setTouched();
      expect(form.dirty()).toBeTrue();
      form.reset();
      expect([form.value(), form.dirty(), form.field(['a', 0, 't']).touched()]).toEqual([
        value,
        false,
        false,
      ]);
    }
  });

  it('resizes arrays at every depth for a new value', () => {
    const form = formOf(nested, { value: { a: [{ b: [1, 2, 3] }] } });
    for (const a of [
      [
        { t: 'x', b: [9] },
        { t: 'y', b: [7, 8] },
      ],
      [],
    ]) {
      form.setValue({ a });
      expect(form.value()).toEqual({ a });
    }
  });

  it('gives new rows deep defaults', () => {
    const inner = rows('parts', [number('size', { default: 2 })], { default: [{}] });
    const form = formOf([rows('lines', [group('g', [text('t', { default: 'x' })]), inner])]);
    form.field('lines').insert();
    expect(form.value()).toEqual({ lines: [{ g: { t: 'x' }, parts: [{ size: 2 }] }] });
  });

  it('never lets a default overwrite 0, false, "" or null', () => {
    const form = formOf(
      [
        number('n', { default: 5 }),
        checkbox('b', { default: true }),
        text('s', { default: 'x' }),
        text('z', { default: 'x' }),
        group('g', [text('t', { default: 'x' })]),
      ],
      { value: { n: 0, b: false, s: '', z: null, g: null } },
    );
    expect(form.value()).toEqual({ n: 0, b: false, s: null, z: null, g: { t: null } });
  });

  it('keeps the values, errors and touched state of other rows when one moves or goes', () => {
    const form = formOf([rows('r', [number('n', { min: 2 })])], {
      value: { r: [{ n: 3 }, { n: 1 }, { n: 4 }] },
    });
    const bad = form.field(['r', 1, 'n']);
    bad.blur();
    form.setErrors([{ path: ['r', 2, 'n'], type: 'taken', message: 'Taken' }]);
    form.field('r').move(1, 2);
    expect(brief(form.errors())).toEqual(['r.1.n:taken', 'r.2.n:min']);
    form.field('r').remove(0);
    expect(form.value()).toEqual({ r: [{ n: 4 }, { n: 1 }] });
    expect(form.field(['r', 1, 'n'])).toBe(bad);
    expect([bad.touched(), form.field(['r', 0, 'n']).touched()]).toEqual([true, false]);
  });

  it('shares no state and no id between forms, and changes no input', () => {
    const model = parseForm([{ type: 'tags', key: 't', default: ['a'] }, rows('r', [text('x')])]);
    const value = { r: [{ x: '1' }] };
    const [one, two] = [createForm(model, { value }), createForm(model, { value })];
    one.value().t.push('leak');
    one.field(['r', 0, 'x']).setValue('2');
    one.field('r').insert();
    expect(two.value()).toEqual({ t: ['a'], r: [{ x: '1' }] });
    expect(value).toEqual({ r: [{ x: '1' }] });
    expect(one.field('t').id).not.toBe(two.field('t').id);
  });

  it('adopts what was typed in fields that a new definition still has', () => {
    const old = formOf([
      text('kept'),
      text('gone'),
      text('untouched'),
      rows('r', [text('a'), text('gone')]),
    ]);
    old.patchValue({ kept: 'k', gone: 'g' });
    old.field('r').insert();
    old.field(['r', 0, 'a']).setValue('a');
    old.field(['r', 0, 'gone']).setValue('g');
    const next = formOf([
      { type: 'section', fields: [text('kept')] },
      text('untouched', { default: 'new' }),
      rows('r', [text('a'), text('added', { default: 'd' })]),
    ]);
    next.adopt(old);
    expect(next.value()).toEqual({ kept: 'k', untouched: 'new', r: [{ a: 'a', added: 'd' }] });
  });

  it('does not demand the children of an untouched optional group', () => {
    const address = [
      text('street', { required: true }),
      text('city'),
      text('country', { default: 'DE' }),
      checkbox('home'),
    ];
    const form = formOf([group('address', address, { optional: true })]);
    expect([form.value(), form.valid()]).toEqual([{}, true]);
    form.field(['address', 'city']).setValue('Bonn');
    expect(brief(form.errors())).toEqual(['address.street:required']);
    form.field('address').patchValue({ city: '', country: '', home: false });
    expect([form.value(), form.valid()]).toEqual([{}, true]);
  });

  it('clears without defaults, and keeps keys that are no field', () => {
    const form = formOf([text('a', { default: 'x' }), rows('r', [text('b')], { default: [{}] })], {
      value: { id: 7 },
    });
    form.clear();
    expect(form.value()).toEqual({ id: 7, a: null, r: [] });
  });

  it('does not get back the defaults of a cleared optional group through rawValue', () => {
    const definition = [
      group('g', [group('o', [text('a', { default: 'x' })], { optional: true })]),
    ];
    const form = formOf(definition);
    form.clear();
    expect(
      formOf(definition, { value: form.rawValue() }).field(['g', 'o', 'a']).value(),
    ).toBeNull();
  });

  it('keeps unknown keys with their row', () => {
    const form = formOf([rows('r', [text('a')])], { value: { r: [{ id: 1, a: 'x' }, { id: 2 }] } });
    form.field('r').move(0, 1);
    expect(form.value()).toEqual({
      r: [
        { id: 2, a: null },
        { id: 1, a: 'x' },
      ],
    });
  });

  it('is dirty only while the input differs from the start', () => {
    const form = formOf([text('a')], { value: { a: 'x' } });
    const after = (value) => (form.field('a').setValue(value), form.dirty());
    expect([form.dirty(), after('y'), after('x')]).toEqual([false, true, false]);
    form.field('a').setValue('z');
    form.reset(form.value());
    expect(form.dirty()).toBeFalse();
  });

  it('keeps a value of the wrong kind, as an error, until it is edited', () => {
    const form = formOf([group('g', [text('a', { required: true })]), rows('r', [])], {
      value: { g: 'junk', r: 4 },
    });
    expect([form.value(), brief(form.errors())]).toEqual([
      { g: 'junk', r: 4 },
      ['g:type', 'r:type'],
    ]);
    form.field(['g', 'a']).setValue('x');
    expect(form.value().g).toEqual({ a: 'x' });
  });

  it('says what is wrong with a path or an index', () => {
    const form = formOf([text('a'), rows('r', [])]);
    expect(() => form.field(['r', 0])).toThrowError(/no field at r\[0\]/);
    expect(() => form.field('r').insert(2)).toThrowError(/r has no place 2/);
    expect(() => form.field('a').insert(0)).toThrowError(/a is a text, which has no rows/);
  });

  it('keeps the whole value while the form is disabled', () => {
    const form = formOf([text('a', { default: 'x' }), text('b', { required: true })]);
    form.configure({ disabled: true });
    expect([form.status(), form.value(), form.errors()]).toEqual([
      'DISABLED',
      { a: 'x', b: null },
      [],
    ]);
  });

  it('is the value of its root field', () => {
    const form = formOf(
      { root: 'list', fields: [{ type: 'array', key: 'list', item: { type: 'number', min: 2 } }] },
      { value: [2, 1] },
    );
    expect([form.value(), brief(form.errors())]).toEqual([[2, 1], ['1:min']]);
    form.field([]).remove(1);
    form.reset();
    expect(form.value()).toEqual([2, 1]);
  });
});

describe('the "empty" setting', () => {
  const fields = [
    text('a'),
    text('b'),
    text('c'),
    checkbox('d'),
    checkbox('e'),
    rows('r', []),
    group('g', [text('x')]),
  ];
  const value = { a: null, b: '', e: false };

  it('omits what is empty, but not an answer', () => {
    expect(formOf({ empty: 'omit', fields }, { value }).value()).toEqual({ e: false, g: {} });
  });

  it('keeps an unedited field as it was supplied', () => {
    const form = formOf({ empty: 'keep', fields }, { value });
    expect(form.value()).toEqual(value);
    form.field('c').setValue('');
    expect(form.value()).toEqual({ ...value, c: null });
  });

  it('keeps a group that was supplied as null, whatever defaults it has', () => {
    const inner = [text('a', { default: 'x' }), group('o', [], { optional: true })];
    expect(
      formOf({ empty: 'keep', fields: [group('g', inner)] }, { value: { g: null } }).value(),
    ).toEqual({ g: null });
  });

  it('comes from the nearest group', () => {
    const form = formOf({
      empty: 'omit',
      fields: [text('a'), group('g', [text('b')], { empty: 'null' })],
    });
    expect(form.value()).toEqual({ g: { b: null } });
  });
});

describe('updateOn', () => {
  it('holds typed input back until blur, but not a pick', () => {
    const form = formOf({ updateOn: 'blur', fields: [text('a'), checkbox('b')] });
    form.field('a').input('x');
    form.field('b').input(true);
    expect([form.value(), form.field('a').shown()]).toEqual([{ a: null, b: true }, 'x']);
    form.field('a').blur();
    expect(form.value().a).toBe('x');
  });

  it('holds all input back until submit', async () => {
    const form = formOf({ updateOn: 'submit', fields: [text('a', { required: true })] });
    form.field('a').input('x');
    form.field('a').blur();
    expect([form.value(), form.field('a').shownErrors()]).toEqual([{ a: null }, []]);
    expect(await form.submit()).toEqual(
      jasmine.objectContaining({ status: 'submitted', value: { a: 'x' } }),
    );
  });
});
