import {
  ControlModel,
  createForm,
  GroupModel,
  parseForm,
  validateSubmission,
} from '@formwright/core/model';
import { importFormly } from '@formwright/import/formly';
import fc from 'fast-check';
import { ImportError } from '../../dialect';
import { formly } from './dialect';

const input = (key, props = {}, more = {}) => ({ key, type: 'input', props, ...more });
const box = (key) => ({ key, type: 'checkbox', props: {} });
const hide = (script, more = {}) => ({ expressions: { hide: script }, ...more });
const fieldsOf = (fields, options?) => importFormly(fields, options).definition.fields;
const modelOf = (fields, plugins = []) =>
  parseForm(importFormly(fields, { plugins }).definition, { plugins: [formly.plugin, ...plugins] });
const formOf = (fields, value?, context?) => createForm(modelOf(fields), { value, context });
const notesOf = (fields, options?) =>
  importFormly(fields, options).notes.map((note) => note.path.join('.'));
const errorsOf = (form) => form.errors().map(({ path, type }) => `${path.join('.')}:${type}`);

describe('importing Formly', () => {
  describe('types', () => {
    const options = [
      { value: 0, label: 'Zero' },
      { value: 'x', label: 'X', disabled: true },
    ];
    for (const [type, props, expected] of [
      [
        'input',
        { label: 'A', description: 'd', placeholder: 'p', readonly: true },
        { type: 'text', label: 'A', hint: 'd', placeholder: 'p', readonly: true },
      ],
      ['string', { attributes: { autocomplete: 'name' } }, { type: 'text', autocomplete: 'name' }],
      [
        'input',
        { addonLeft: { text: '$' }, addonRight: { text: '.00' } },
        { type: 'text', prefix: '$', suffix: '.00' },
      ],
      ['input', { type: 'number', step: '0.5', min: '1' }, { type: 'number', step: 0.5, min: 1 }],
      ['input', { type: 'email' }, { type: 'text', widget: 'email' }],
      [
        'input',
        { type: 'password', appearance: 'outline' },
        { type: 'password', props: { material: { appearance: 'outline' } } },
      ],
      ['input', { type: 'datetime-local' }, { type: 'datetime' }],
      ['textarea', { rows: 4 }, { type: 'textarea', rows: 4 }],
      ['number', {}, { type: 'number' }],
      ['integer', {}, { type: 'integer' }],
      ['boolean', {}, { type: 'checkbox' }],
      ['toggle', {}, { type: 'switch' }],
      ['datepicker', { min: '2030-01-01T00:00:00Z' }, { type: 'date', min: '2030-01-01' }],
      ['datetime', { presentation: 'time' }, { type: 'time' }],
      ['range', { max: 5 }, { type: 'slider', max: 5 }],
      ['radio', { options }, { type: 'radio', options }],
      ['enum', { options }, { type: 'select', options }],
      ['native-select', { options }, { type: 'select', options }],
      ['select', { options, multiple: true }, { type: 'multiselect', options }],
      ['multicheckbox', { options, type: 'array' }, { type: 'checkbox-group', options }],
      [undefined, {}, { type: 'hidden' }],
    ]) {
      it(`turns ${type} with ${Object.keys(props)} into ${expected.type}, with no note`, () => {
        const { definition, notes } = importFormly([{ key: 'a', type, props }]);
        expect(definition.fields).toEqual([{ key: 'a', ...expected }]);
        expect([notes, parseForm(definition).warnings]).toEqual([[], []]);
      });
    }

    it('reads options through their prop names, with both kinds of group', () => {
      const props = {
        valueProp: 'id',
        labelProp: 'name',
        disabledProp: 'off',
        groupProp: 'in',
        options: [
          { id: 1, name: 'A', off: true, in: 'G' },
          { name: 'H', in: [{ id: 2, name: 'B' }] },
        ],
      };
      expect(fieldsOf([{ key: 'a', type: 'select', props }])[0].options).toEqual([
        { value: 1, label: 'A', disabled: true, group: 'G' },
        { label: 'H', children: [{ value: 2, label: 'B' }] },
      ]);
    });

    it('holds a multicheckbox as an object of booleans', () => {
      const form = formOf([
        { key: 'a', type: 'multicheckbox', props: { options, required: true } },
      ]);
      expect(errorsOf(form)).toEqual(['a:required']);
      form.field(['a', '0']).setValue(true);
      expect([form.value(), form.valid()]).toEqual([{ a: { 0: true } }, true]);
    });

    it("keeps the app's own type with its props, and notes it unless a plugin has it", () => {
      const fields = [{ key: 'a', type: 'stars', props: { label: 'A', count: 7 } }];
      expect(fieldsOf(fields)).toEqual([{ type: 'stars', key: 'a', label: 'A', count: 7 }]);
      expect(notesOf(fields)).toEqual(['0.type']);
      const plugins = [{ models: { stars: (read) => new ControlModel(read) } }];
      expect(notesOf(fields, { plugins })).toEqual([]);
    });

    it("keeps the fields of the app's own container working", () => {
      const fields = [
        { key: 'g', type: 'accordion', fieldGroup: [input('a', { required: true })] },
      ];
      expect([errorsOf(formOf(fields)), notesOf(fields)]).toEqual([['g.a:required'], ['0.type']]);
      const plugins = [{ models: { accordion: (read) => new GroupModel(read) } }];
      expect(fieldsOf(fields, { plugins })[0].type).toBe('accordion');
    });

    it('shows a template as text', () => {
      const fields = [{ template: '<h3>A &amp; B</h3><p>{{ c }}</p>' }, { template: '<hr />' }];
      const [note, line] = formOf(fields).root.children();
      expect([note.text(note.model.text), line.model.type]).toEqual(['A & B {{ c }}', 'divider']);
      expect(notesOf(fields)).toEqual(['0.template']);
    });

    it('lets props win over templateOptions, and notes what it keeps in meta', () => {
      const field = input(
        'a',
        { label: 'New', tabindex: 2 },
        {
          templateOptions: { required: true },
          id: 'i',
          focus: true,
          wrappers: ['form-field', 'mine'],
          modelOptions: { updateOn: 'blur', debounce: { default: 9 } },
        },
      );
      expect(fieldsOf([field])[0]).toEqual(
        jasmine.objectContaining({ label: 'New', updateOn: 'blur' }),
      );
      expect(formOf([field]).valid()).toBeTrue();
      expect(notesOf([field]).sort()).toEqual([
        '0.focus',
        '0.modelOptions.debounce',
        '0.props.tabindex',
        '0.templateOptions',
        '0.wrappers',
      ]);
    });
  });

  describe('structure', () => {
    it('nests by paths, literal segments and keyed groups, and not by keyless ones', () => {
      const set = { defaultValue: 'v' };
      const fields = [
        input('a.b', {}, set),
        input('a.c.d', {}, set),
        input(['x.y'], {}, set),
        input(3, {}, set),
        input('list[0]', {}, set),
        input('list[1]', {}, { defaultValue: 'w' }),
        { fieldGroup: [input('flat', {}, set)] },
        { key: 'a', fieldGroup: [input('e', {}, set)] },
      ];
      expect(formOf(fields).value()).toEqual({
        a: { b: 'v', c: { d: 'v' }, e: 'v' },
        'x.y': 'v',
        3: 'v',
        list: ['v', 'w'],
        flat: 'v',
      });
      expect(notesOf(fields)).toEqual([]);
    });

    it('gives each indexed key its own label and rules', () => {
      const form = formOf([
        input('a[0]', { label: 'One', required: true }),
        input('a[1]', { label: 'Two' }),
      ]);
      expect(
        form
          .field('a')
          .children()
          .map((it) => it.label()),
      ).toEqual(['One', 'Two']);
      expect(errorsOf(form)).toEqual(['a.0:required']);
    });

    it('makes one field of two that share a key', () => {
      const form = formOf([
        box('firm'),
        { fieldGroup: [input('name', { label: 'Firm', required: true })], ...hide('!model.firm') },
        { fieldGroup: [input('name', { label: 'Person' })], ...hide('model.firm') },
      ]);
      expect([form.field('name').label(), form.valid()]).toEqual(['Person', true]);
      form.field('firm').setValue(true);
      expect([form.field('name').label(), form.valid()]).toEqual(['Firm', false]);
    });

    it('has as many rows as the model, of objects or of scalars', () => {
      const fields = [
        {
          key: 'rows',
          type: 'repeat',
          props: { addText: 'More' },
          fieldArray: { fieldGroup: [input('a', {}, { defaultValue: 'v' })] },
        },
        { key: 'tags', type: 'repeat', fieldArray: { type: 'input', props: { required: true } } },
      ];
      const form = formOf(fields, { tags: ['x', null] });
      form.field('rows').insert();
      expect(form.value()).toEqual({ rows: [{ a: 'v' }], tags: ['x', null] });
      expect([errorsOf(form), notesOf(fields)]).toEqual([['tags.1:required'], []]);
    });

    it('turns grid and flex classes into spans', () => {
      const row = (fieldGroupClassName, ...names) =>
        fieldsOf([
          {
            fieldGroupClassName,
            fieldGroup: names.map((className, key) => input(`k${key}`, {}, { className })),
          },
        ])[0];
      const spans = (...args) => row(...args).fields.map((it) => it.span);
      expect(spans('row', 'col-6', 'col-md-3')).toEqual([{ xs: 6 }, { md: 3 }]);
      expect(spans('display-flex', 'flex-2', 'flex-1')).toEqual([{ sm: 8 }, { sm: 4 }]);
      expect(spans('grid md:grid-cols-3', '', 'col-span-2')[0]).toEqual({ md: 4 });
      expect(row('row', 'col-6 mine').fields[0].classes).toEqual({ host: 'mine' });
    });

    it('knows the usual tabs, stepper and panel', () => {
      const pages = [{ props: { label: 'One' }, wrappers: ['panel'], fieldGroup: [input('a')] }];
      expect(fieldsOf([{ type: 'stepper', fieldGroup: pages }])[0].type).toBe('steps');
      expect(fieldsOf([{ key: 'g', type: 'tabs', fieldGroup: pages }])[0].fields[0].type).toBe(
        'tabs',
      );
      expect(fieldsOf(pages)[0].widget).toBe('card');
    });
  });

  describe('hidden and disabled values', () => {
    function toggle(fields) {
      const form = formOf(fields, { on: true });
      form.field('a').setValue('typed');
      return [false, true].map((on) => (form.field('on').setValue(on), form.value().a));
    }

    it('clears a hidden value, and brings the default back', () => {
      expect(toggle([box('on'), input('a', {}, hide('!model.on', { defaultValue: 'd' }))])).toEqual(
        [undefined, 'd'],
      );
    });

    it('keeps it under resetOnHide: false', () => {
      expect(
        toggle([box('on'), input('a', {}, hide('!model.on', { resetOnHide: false }))]),
      ).toEqual(['typed', 'typed']);
    });

    it('keeps it in the spelling of version 5, unless the field asks otherwise', () => {
      const old = (more) => [
        { key: 'on', type: 'checkbox' },
        { key: 'a', type: 'input', templateOptions: {}, hideExpression: '!model.on', ...more },
      ];
      expect(toggle(old({}))).toEqual(['typed', 'typed']);
      expect(toggle(old({ resetOnHide: true }))).toEqual([undefined, undefined]);
    });

    it('keeps, and does not validate, what is disabled or never shown', async () => {
      const fields = [
        input('a', { disabled: true, minLength: 9 }),
        input('b', { minLength: 9 }, { hide: true }),
      ];
      const result = await validateSubmission(modelOf(fields), { a: 'x', b: 'y' });
      expect([result.valid, result.value]).toEqual([true, { a: 'x', b: 'y' }]);
    });
  });

  describe('validation', () => {
    it('applies each rule with its message, in either spelling', () => {
      const messages = { minlength: 'Short', pattern: 'Odd' };
      const form = formOf(
        [
          input(
            'a',
            { minLength: 3, pattern: '\\d+', max: null, required: false },
            { validation: { messages } },
          ),
        ],
        { a: 'x1' },
      );
      expect(form.errors().map((it) => it.message)).toEqual(['Short', 'Odd']);
    });

    it('has no email rule unless one is named', () => {
      expect(formOf([input('a', { type: 'email' })], { a: 'x' }).valid()).toBeTrue();
      expect(
        errorsOf(formOf([input('a', {}, { validators: { validation: ['email'] } })], { a: 'x' })),
      ).toEqual(['a:email']);
    });

    it("keeps the app's validators that a plugin has, and notes the others", () => {
      const validators = {
        validation: [{ name: 'match', options: { errorPath: 'b' } }],
        x: { expression: 'c.value' },
      };
      const fields = [
        {
          validators,
          validation: { messages: { match: 'No match' } },
          fieldGroup: [input('a'), input('b')],
        },
      ];
      expect(notesOf(fields)).toEqual(['0.validators.validation.0', '0.validators.x']);
      const plugins = [{ validators: { match: ({ a, b }) => a === b } }];
      const form = createForm(modelOf(fields, plugins), { value: { a: '1', b: '2' } });
      expect(form.errors()).toEqual([{ path: ['b'], type: 'match', message: 'No match' }]);
    });
  });

  describe('finding the form', () => {
    const fields = [input('a', { label: 'A' })];

    it('takes it from a wrapper, with the model beside it', () => {
      const { value, definition } = importFormly({ data: { fields, model: { a: 'x' } } });
      expect([value, definition.fields.length]).toEqual([{ a: 'x' }, 1]);
    });

    it('lists several, and takes the one that is named', () => {
      const file = [
        {
          steps: [
            { name: 'One', fields },
            { name: 'Two', fields, model: { a: '2' } },
          ],
        },
      ];
      expect(() => importFormly(file)).toThrowMatching((error) => `${error.forms}` === 'One,Two');
      expect(importFormly(file, { form: 'Two' }).value).toEqual({ a: '2' });
    });

    it('recognises sparse forms, and no other format', () => {
      for (const json of [
        [{ key: 'a', type: 'input' }],
        [{ fieldGroup: [] }],
        { fieldGroup: fields },
      ]) {
        expect(formly.recognises(json)).withContext(JSON.stringify(json)).toBeTrue();
      }
      for (const json of [
        [{ id: 'a', type: 'INPUT' }],
        [{ key: 'a', type: 'select', label: 'A' }],
        [{ key: 'a', type: 'text', props: { material: {} } }],
        [{ key: 'a', controlType: 'textbox' }],
        [{ name: 'a', type: 'input' }],
        [{ propertyName: 'a', type: 'input' }],
        [{ label: 'A', value: 1 }],
        { formwright: 1, fields: [{ key: 'a', type: 'checkbox' }] },
        {
          schema: { properties: { a: { widget: { formlyConfig: { fieldGroup: fields } } } } },
          model: {},
        },
      ]) {
        expect(formly.recognises(json)).withContext(JSON.stringify(json)).toBeFalse();
      }
      expect(() => importFormly([{ id: 'a', type: 'INPUT' }])).toThrowError(ImportError);
      expect(fieldsOf([{ key: 'a', type: 'stars' }]).length).toBe(1);
    });
  });

  it('gives a definition that parses, or an ImportError, whatever is put where', () => {
    const sample = JSON.stringify([
      input(
        'a.b',
        { label: 'A', type: 'number', min: 1, attributes: {}, addonLeft: { text: 'x' } },
        {
          className: 'col-6',
          defaultValue: 1,
          wrappers: ['x'],
          modelOptions: { updateOn: 'blur' },
        },
      ),
      {
        key: 's',
        type: 'select',
        props: { valueProp: 'value', options: [{ value: 1, label: 'A', group: 'G' }] },
        expressions: { hide: 'model.a.b > 1', 'props.label': 'model.s', 'model.t': 'model.s' },
      },
      { key: 'm', type: 'multicheckbox', templateOptions: { options: [{ value: 1, label: 'A' }] } },
      input(
        't',
        { pattern: 'a' },
        {
          validators: { validation: [{ name: 'email', options: { errorPath: 'a' } }] },
          validation: { messages: { pattern: 'P' } },
        },
      ),
      {
        type: 'tabs',
        fieldGroupClassName: 'row',
        fieldGroup: [
          input('t', { label: 'T' }),
          input('l[0].x'),
          input('l[1].x'),
          { template: 'T' },
        ],
      },
      {
        key: 'r',
        type: 'repeat',
        fieldArray: { fieldGroup: [{ key: 'c', type: 'own', props: { x: 1 } }] },
      },
    ]);
    const words =
      '__proto__ constructor toString a a.b l[0] l r r.0 t input array group ref key fields item {{ model.t ( props fieldGroup fieldArray'.split(
        ' ',
      );
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(...words, null, [], [null], { toString: 1 }, [{ toString: 1 }]),
    );
    const change = fc.tuple(
      fc.noBias(fc.nat()),
      junk,
      fc.option(fc.constantFrom(...words), { freq: 2 }),
    );
    const slots = (json) =>
      json && typeof json === 'object'
        ? Object.keys(json).flatMap((key) => [[json, key], ...slots(json[key])])
        : [];
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 4 }), (changes) => {
      const json = JSON.parse(sample);
      for (const [at, value, name] of changes) {
        const all = slots(json);
        const [holder, key] = all[at % all.length];
        const descriptor = { value: structuredClone(value), enumerable: true, configurable: true };
        Object.defineProperty(holder, Array.isArray(holder) ? key : (name ?? key), descriptor);
      }
      try {
        formly.recognises(json);
        const { definition } = importFormly(JSON.stringify(json));
        createForm(
          parseForm(definition, { plugins: [formly.plugin], unknownTypes: 'placeholder' }),
        ).errors();
      } catch (error) {
        if (!(error instanceof ImportError)) throw error;
      }
    });
    expect(() => fc.assert(property, { seed: 1, numRuns: 300 })).not.toThrow();
  });
});
