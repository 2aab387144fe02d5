import { readFileSync } from 'node:fs';
import { importJsonSchema } from '@formwright/import/json-schema';
import { brief, formOf, integer, object, string } from './support';

const typeOf = (schema) => formOf(object({ a: schema })).field('a').model.type;
const shown = (form, ...keys) => keys.filter((key) => form.find(key)?.visible());

describe('the form of a JSON Schema', () => {
  const WIDGETS = [
    ['text', string],
    ['text', { type: ['string', 'null'] }],
    ['text', { minLength: 2 }],
    [
      'text',
      { anyOf: [{ ...string, pattern: 'a' }, { ...string, format: 'ipv4' }, { type: 'null' }] },
    ],
    ['textarea', { ...string, maxLength: 2000 }],
    ['email', { ...string, format: 'email' }],
    ['url', { ...string, format: 'uri' }],
    ['date', { ...string, format: 'date' }],
    ['time', { ...string, format: 'time' }],
    ['datetime', { ...string, format: 'date-time' }],
    ['password', { ...string, format: 'password' }],
    ['integer', { allOf: [{ type: 'number' }, integer] }],
    ['checkbox', { type: 'boolean' }],
    ['select', { enum: ['a', 1] }],
    [
      'select',
      {
        oneOf: [
          { const: 1, title: 'One' },
          { const: 2, title: 'Two' },
        ],
      },
    ],
    ['autocomplete', { anyOf: [{ enum: ['a'] }, string] }],
    ['checkbox-group', { type: 'array', uniqueItems: true, items: { enum: [1, 2] } }],
    ['multiselect', { type: 'array', uniqueItems: true, items: { enum: [1, 2, 3, 4, 5, 6, 7] } }],
    ['array', { type: 'array', items: string }],
    ['map', { type: 'object', patternProperties: { '^x': string } }],
    ['variant', { type: ['string', 'number'] }],
    ['json', {}],
  ];
  for (const [type, schema] of WIDGETS) {
    it(`has a ${type} for ${JSON.stringify(schema)}`, () => expect(typeOf(schema)).toBe(type));
  }

  it('takes texts as text, and makes a label of a key', () => {
    const form = formOf(
      object(
        { firstName: { ...string, description: '{{ 1 }} <b>' }, b: { ...string, title: 'B!' } },
        { required: ['b'] },
      ),
    );
    expect([form.field('firstName').label(), form.field('firstName').hint()]).toEqual([
      'First name',
      '{{ 1 }} <b>',
    ]);
    expect([
      form.field('b').label(),
      form.field('b').required(),
      form.field('firstName').required(),
    ]).toEqual(['B!', true, false]);
  });

  it('starts a new document with defaults, constants and what is required but may be empty', () => {
    const properties = {
      d: { ...string, default: 'x' },
      c: { const: 1 },
      b: { type: 'boolean' },
      n: { type: ['string', 'null'] },
      l: { type: 'array', items: string },
      o: string,
    };
    const form = formOf(object(properties, { required: ['c', 'b', 'n', 'l'] }));
    expect([form.value(), form.valid()]).toEqual([
      { d: 'x', c: 1, b: false, n: null, l: [] },
      true,
    ]);
  });

  it('does not demand the content of an optional object until it is touched', () => {
    const form = formOf(
      object({ o: object({ a: string, b: { ...string, default: 'x' } }, { required: ['a'] }) }),
    );
    expect([form.value(), form.valid()]).toEqual([{}, true]);
    form.field(['o', 'b']).setValue('y');
    expect(brief(form.errors())).toEqual(['o.a:required']);
  });

  it('writes entered dates and times as RFC 3339 wants them', () => {
    const form = formOf(
      object({ t: { ...string, format: 'time' }, m: { ...string, format: 'date-time' } }),
    );
    form.field('t').input('09:30');
    form.field('m').input('2030-01-02T09:30+01:00');
    expect(form.errors()).toEqual([]);
  });

  it('follows if, then and else, and drops the branch that the user leaves', () => {
    const schema = object(
      { land: { enum: ['US', 'CA'] } },
      {
        required: ['land'],
        if: { properties: { land: { const: 'US' } } },
        then: { properties: { zip: string }, required: ['zip'] },
        else: { properties: { postal: string } },
      },
    );
    expect(brief(formOf(schema).errors())).toEqual(['land:required']);
    const form = formOf(schema, { land: 'US', zip: '1' });
    expect([shown(form, 'zip', 'postal'), form.field('zip').required()]).toEqual([['zip'], true]);
    form.field('land').setValue('CA');
    expect([shown(form, 'zip', 'postal'), form.value()]).toEqual([['postal'], { land: 'CA' }]);
  });

  it('shows a field whose condition no expression can say', () => {
    const form = formOf(
      object(
        { a: string },
        {
          if: { properties: { a: { pattern: 'x' } }, required: ['a'] },
          then: { properties: { b: string } },
        },
      ),
    );
    form.field('a').setValue('y');
    expect(shown(form, 'b')).toEqual(['b']);
  });

  it('follows dependencies of either kind', () => {
    const form = formOf(
      object(
        { card: string, name: string },
        { dependencies: { card: { properties: { cvc: integer } }, name: ['card'] } },
      ),
    );
    expect(shown(form, 'cvc')).toEqual([]);
    form.field('name').setValue('n');
    expect([form.field('card').required(), brief(form.errors())]).toEqual([
      true,
      ['card:required'],
    ]);
    form.field('card').setValue('4');
    expect(shown(form, 'cvc')).toEqual(['cvc']);
  });

  it('lets a property of the object decide between alternatives, also one level down', () => {
    const branch = (kind, key) => ({
      properties: { kind: { const: kind }, with: object({ [key]: string }) },
    });
    const form = formOf(
      object({ kind: { enum: ['a', 'b'] } }, { oneOf: [branch('a', 'x'), branch('b', 'y')] }),
      { kind: 'b' },
    );
    expect(shown(form, ['with', 'x'], ['with', 'y'])).toEqual([['with', 'y']]);
  });

  it('lets the user decide otherwise, keeps the shared input, and blames the chosen case', () => {
    const oneOf = ['iban', 'card'].map((key) => ({
      properties: { [key]: string },
      required: [key],
    }));
    const form = formOf(object({ name: string }, { oneOf }), { name: 'n', iban: 'x' });
    const choice = form.root.children()[1];
    expect(choice.caseLabels()).toEqual(['Iban', 'Card']);
    choice.choose(1);
    expect([form.value(), brief(form.field('card').errors())]).toEqual([
      { name: 'n' },
      ['card:required'],
    ]);
  });

  it('gives a case its constant, and lets an optional alternative be left again', () => {
    const pet = (kind) => object({ kind: { const: kind }, [kind]: string }, { required: ['kind'] });
    const form = formOf(object({ pet: { oneOf: [pet('cat'), pet('dog')] } }), {});
    expect(form.field('pet').caseLabels()).toEqual(['None', 'Cat', 'Dog']);
    form.field('pet').choose(2);
    expect([form.value(), shown(form, ['pet', 'kind'])]).toEqual([{ pet: { kind: 'dog' } }, []]);
    form.field('pet').choose(0);
    expect(form.value()).toEqual({});
  });

  it('has fields for tuples, and for keys beside the declared ones', () => {
    const schema = object(
      { t: { type: 'array', items: [string, integer], additionalItems: string } },
      { additionalProperties: integer },
    );
    const form = formOf(schema, { t: ['a', 1, 'z'], extra: 2 });
    expect([['t', 2], 'extra'].map((at) => form.field(at).parent.label())).toEqual([
      'More items',
      'Other entries',
    ]);
    form.field(['t', 2]).setValue('y');
    form.field('extra').setValue(1.5);
    expect(form.value()).toEqual({ t: ['a', 1, 'y'], extra: 1.5 });
    expect(form.field('extra').errors()[0].message).toBe('Enter a whole number');
  });

  it('expands recursion on demand, through keys, rows and alternatives', () => {
    const schema = object(
      { name: string, next: { $ref: '#' }, any: { $ref: '#/$defs/any' } },
      { $defs: { any: { anyOf: [string, { type: 'array', items: { $ref: '#/$defs/any' } }] } } },
    );
    const form = formOf(schema, { next: { any: [['x']] } });
    form.field(['next', 'next']).open();
    form.field(['next', 'next', 'name']).setValue('deep');
    form.field(['next', 'any', 0, 0]).setValue('y');
    expect(form.value()).toEqual({ next: { any: [['y']], next: { name: 'deep' } } });
  });

  it('stays within the limits when references multiply, and still judges all of it', () => {
    const level = (at) =>
      at < 30
        ? object({ a: { $ref: `#/$defs/${at + 1}` }, b: { $ref: `#/$defs/${at + 1}` } })
        : integer;
    const schema = {
      ...level(0),
      $defs: Object.fromEntries(Array.from({ length: 31 }, (_, at) => [at, level(at)])),
    };
    expect(importJsonSchema(schema).notes[0].message).toContain('too large');
    const value = Array.from({ length: 30 }).reduce((inner) => ({ a: inner }), 'no integer');
    expect(
      formOf(schema, value)
        .errors()
        .map(({ path, type }) => [path.length, type]),
    ).toEqual([[30, 'type']]);
  });

  it('comes out small for a recursive schema with many conditions, such as that of the format', () => {
    const schema = readFileSync('packages/core/schema.json');
    expect(importJsonSchema(schema).notes).toEqual([]);
    const document = JSON.parse(readFileSync('showcase/public/forms/purchase-order.json', 'utf8'));
    const form = formOf(schema, document);
    expect([form.errors(), form.value()]).toEqual([[], document]);
  });

  it('can be of a value that is no object', () => {
    const form = formOf({ type: 'array', items: integer, minItems: 1 });
    expect(brief(form.errors())).toEqual([':minItems']);
    form.field([]).insert();
    expect(brief(form.errors())).toEqual(['0:required']);
    expect(formOf({ type: 'string' }, 'x').value()).toBe('x');
  });
});

describe('UI hints', () => {
  it('are read inline, in three spellings', () => {
    const form = formOf(
      object({
        a: { ...string, 'x-formwright': { type: 'textarea', span: 6, label: 'Mine' } },
        b: { type: 'boolean', 'ui:widget': 'radio' },
        c: {
          ...string,
          minLength: 2,
          widget: {
            formlyConfig: {
              props: { type: 'password' },
              validation: { messages: { minLength: 'Short' } },
            },
          },
        },
      }),
      { c: 'x' },
    );
    expect(['a', 'b', 'c'].map((key) => form.field(key).model.type)).toEqual([
      'textarea',
      'radio',
      'password',
    ]);
    expect([form.field('a').label(), form.errors()[0].message]).toEqual(['Mine', 'Short']);
  });

  it('are read apart, and tell apart two uses of one definition', () => {
    const place = { $ref: '#/$defs/place' };
    const schema = object(
      { from: place, to: place, tags: { type: 'array', items: string } },
      { $defs: { place: object({ note: string }) } },
    );
    const ui = {
      'ui:order': ['to', '*'],
      to: { note: { 'ui:widget': 'textarea' } },
      tags: { items: { 'ui:placeholder': 'tag' } },
    };
    for (const form of [formOf(schema, undefined, { ui }), formOf({ schema, uiSchema: ui })]) {
      expect(form.root.children().map((it) => it.model.key)).toEqual(['to', 'from', 'tags']);
      expect(['from', 'to'].map((key) => form.field([key, 'note']).model.type)).toEqual([
        'text',
        'textarea',
      ]);
      expect(form.field('tags').model.item.json.placeholder).toBe('tag');
    }
  });

  it('take the texts of errorMessage, and note its other forms', () => {
    const a = { ...string, errorMessage: { minLength: 'Short' } };
    const { definition, notes } = importJsonSchema(
      object({ a, b: { ...string, errorMessage: 'No' } }),
    );
    expect(definition.fields[0]['messages']).toEqual({ minLength: 'Short' });
    expect(notes.map(({ path }) => path.join('.'))).toEqual(['properties.b.errorMessage']);
  });

  it('give a note where they cannot be used', () => {
    const ui = { a: { 'ui:widget': 'stars', 'ui:autofocus': true }, b: {} };
    const { notes } = importJsonSchema(object({ a: string }), { ui });
    expect(notes.map(({ path }) => path.join('.')).sort()).toEqual([
      'ui.a.ui:autofocus',
      'ui.a.ui:widget',
      'ui.b',
    ]);
  });
});
