import { runInNewContext } from 'node:vm';
import { ControlModel } from '@formwright/core/model';
import { importDynaform } from '@formwright/import/dynaform';
import fc from 'fast-check';
import { ImportError } from '../../dialect';
import { trial } from '../../delon/test/support';
import { dynaform } from './dialect';

const { fields, notes, open, errors, messages, submit, mutate } = trial(dynaform);
const control =
  (model) =>
  (id, type, options = {}, more = {}) => ({
    id,
    modelType: `form:${model}`,
    controlType: [type].flat().map((it) => (it.includes(':') ? it : `type:${it}`)),
    options,
    ...more,
  });
const [value, group, subset, array, none] = ['value', 'group', 'subset', 'array', 'null'].map(
  control,
);
const form = (...controls) => ({ id: 'f', options: { group: controls } });
const like = jasmine.objectContaining;

describe('importing angular-dynaform', () => {
  const valueOptions = [{ value: 0, label: 'Zero' }];
  for (const [source, expected] of [
    [
      value(
        'a',
        'input',
        { label: 'L', hint: 'h', value: 'v', readOnly: true },
        { key: 'k', updateOn: 'blur' },
      ),
      {
        type: 'text',
        key: 'k',
        label: 'L',
        hint: 'h',
        default: 'v',
        readonly: true,
        updateOn: 'blur',
      },
    ],
    [
      value('a', 'mat:input', { inputType: 'number', step: 2, value: '4' }),
      { type: 'number', step: 2, default: 4 },
    ],
    [value('a', 'tns:textview', { rows: 3, cols: 9 }), { type: 'textarea', rows: 3 }],
    [
      value('a', 'select', { valueOptions, multiple: true }),
      { type: 'multiselect', options: valueOptions },
    ],
    [value('a', 'listpicker', { valueOptions }), { type: 'select' }],
    [value('a', 'radiogroup', { valueOptions }), { type: 'radio' }],
    [value('a', 'switch', {}, { user: 1 }), { type: 'switch', meta: { user: 1 } }],
    [value('a', 'slider', { min: 1, max: 5 }), { type: 'slider', min: 1, max: 5 }],
    [value('a', ['datepicker', 'input'], { inputType: 'date' }), { type: 'date' }],
    [value('a', 'timepicker'), { type: 'time' }],
    [value('a', 'upload'), { type: 'file' }],
    [
      value('a', 'checkbox', { css: { container: ['col-md-6', 'x'], label: 'y' } }),
      { span: { md: 6 }, classes: { host: 'x', label: 'y' } },
    ],
    [subset('a', 'tabgroup', { group: [] }), { type: 'tabs' }],
    [
      group('a', 'stepper', { group: [] }),
      { type: 'group', fields: [{ type: 'steps', fields: [] }] },
    ],
    [none('a', 'button', {}, { action: 'stepperNext' }), { type: 'button', action: 'nextStep' }],
    [none('a', 'separator'), { type: 'divider' }],
  ]) {
    it(`converts ${JSON.stringify(source)} without a note`, () => {
      expect([fields(form(source)), notes(form(source))]).toEqual([[like(expected)], []]);
    });
  }

  it('keeps the shape of the data, with hidden values and without disabled ones', () => {
    const header = {
      group: [none('add', 'button', { label: 'More' }, { action: 'arrayAddItem' })],
    };
    const json = form(
      subset(
        's',
        'division',
        { group: [value('a', 'input', {}, { hidden: true, jp: 'a' })] },
        { jp: '/s' },
      ),
      group('g', 'fieldset', {
        group: [value('b', 'input'), value('c', 'input', {}, { disabled: true })],
      }),
      array('r', 'array', {
        initialItemCount: 1,
        header,
        item: { group: [value('d', 'input', { value: 'x' })] },
      }),
    );
    expect(open(json).value()).toEqual({ a: null, g: { b: null }, r: [{ d: 'x' }] });
    expect([fields(json)[0].fields[0].pointer, fields(json)[2].addLabel]).toEqual(['/s/a', 'More']);
  });

  it('validates only what is listed, and what an input did by itself', async () => {
    const json = form(
      value(
        'a',
        'input',
        { minLength: 3, pattern: '\\d+' },
        { validators: ['minLength', 'pattern', 'max'] },
      ),
      value('b', 'input', { required: true, maxLength: 1, minLength: 1 }),
      value('c', 'checkbox', {}, { validators: 'requiredTrue', asyncValidators: 'free' }),
      value('d', 'select', { required: true, valueOptions }),
    );
    expect((await submit(json, { a: '1x', b: 'xy' })).errors).toEqual([
      'a:minLength',
      'a:pattern',
      'b:maxLength',
      'c:requiredTrue',
    ]);
    expect(notes(json)).toEqual(
      ['1.options.minLength', '2.asyncValidators', '3.options.required'].map(
        (it) => `options.group.${it}`,
      ),
    );
  });

  it("words errors, the control's before the form's", () => {
    const more = {
      validators: ['minLength', 'email'],
      errors: { minLength: '${requiredLength}+' },
    };
    const json = {
      ...form(value('a', 'input', { minLength: 3, value: 'x' }, more)),
      errors: { minLength: 'no', email: 'At' },
    };
    expect(messages(open(json))).toEqual(['3+', 'At']);
  });

  it('shows and enables by names from the root', () => {
    const relations = { show: 'g.on && a !== ""', enable: 'g.on' };
    const inner = [value('on', 'checkbox'), value('a', 'input', { required: true }, { relations })];
    const opened = open(form(value('a', 'input'), group('g', 'division', { group: inner })));
    expect([opened.value(), errors(opened)]).toEqual([{ a: null, g: { on: false } }, []]);
    opened.patchValue({ a: 'x', g: { on: true } });
    expect(errors(opened)).toEqual(['g.a:required']);
  });

  const related = (show) =>
    form(
      value('x', 'input', {}, { relations: { show } }),
      value('s', 'input'),
      value('n', 'input', { inputType: 'number' }),
      value('b', 'checkbox'),
      value('l', 'select', { multiple: true, valueOptions: [1, 2] }),
    );

  it('writes common relations without the plugin', () => {
    const written = ['n == "3" || !b', 'n < 18', 'l.length > 1', 's === "a && b"'].map(
      (it) => fields(related(it))[0].visible,
    );
    expect(written).toEqual([
      'n == 3 || !b',
      '(n ?? 0) < 18',
      '(l.length ?? 0) > 1',
      "s == 'a && b'",
    ]);
  });

  it('gives a relation the meaning that it has in JavaScript', () => {
    const operators = '== != === !== < <= > >= + - * / % && || & |'.split(' ');
    const { term } = fc.letrec((tie) => ({
      term: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...'s n b l l.length l[0] 0 1 -2 "1" "a" true false null [1]'.split(' ')),
        fc
          .tuple(tie('term'), fc.constantFrom(...operators), tie('term'))
          .map((it) => `(${it.join(' ')})`),
        fc.tuple(fc.constantFrom('!', '-', '+'), tie('term')).map(([sign, it]) => `${sign}(${it})`),
        fc.tuple(tie('term'), tie('term'), tie('term')).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
      ),
    }));
    const data = fc.record({
      s: fc.constantFrom(null, 'a', '1', '0'),
      n: fc.constantFrom(null, 0, 1, -2),
      b: fc.boolean(),
      l: fc.constantFrom([1], [1, 2]),
    });
    const property = fc.property(term, data, (show, given) => {
      const shown = open(related(show), { value: given }).field(['x']).visible();
      return shown === Boolean(runInNewContext(show, { ...given }));
    });
    expect(fc.check(property, { seed: 20261, numRuns: 400 }).counterexample).toBeNull();
  });

  it('notes a relation that cannot run, or that names no field', () => {
    for (const show of ['s.trim()', 's ==', 's b', 'gone', '('.repeat(9000)])
      expect(notes(related(show))).toEqual(['options.group.0.relations.show']);
  });

  it("keeps the app's own type", () => {
    const json = form(value('a', 'app:stars', { count: 3 }));
    const plugins = [{ models: { 'app:stars': (read) => new ControlModel(read) } }];
    expect(fields(json)).toEqual([{ type: 'app:stars', key: 'a', count: 3 }]);
    expect([notes(json), notes(json, { plugins })]).toEqual([['options.group.0.controlType'], []]);
    expect(fields(form(value('a', ['app:stars', 'input'])))[0].type).toBe('text');
  });

  it('is told from other formats', () => {
    const all = [related('b'), { fields: [] }, { options: { group: [{ id: 'a' }] } }];
    expect(all.map((it) => dynaform.recognises(it))).toEqual([true, false, false]);
    expect(() => importDynaform([])).toThrowError(ImportError, /not an angular-dynaform form/);
  });

  it('turns any damaged form into a definition that runs', () => {
    const more = {
      validators: ['min', 'required'],
      errors: { min: '${min}' },
      jp: 'a',
      relations: { show: 'g.b == 1', enable: 'r[0].c / 2' },
    };
    const footer = { group: [none('n', 'button', { label: 'L' }, { action: 'reset' })] };
    const json = form(
      value(
        'a',
        'input',
        { min: 1, inputType: 'number', css: { container: 'col-6' }, value: 1 },
        more,
      ),
      group('g', 'tabgroup', {
        group: [value('b', 'select', { valueOptions }), value('m', 'my:own')],
      }),
      array('r', 'array', { initialItemCount: 1, footer, item: { group: [value('c', 'slider')] } }),
    );
    expect(mutate(json)).toBeNull();
  });
});
