import { isDeepStrictEqual } from 'node:util';
import { createForm, DefinitionError, parseForm, validateSubmission } from '@formwright/core/model';
import fc from 'fast-check';
import { definitionFrom, dice, editOnce, runs } from './arbitraries';

const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** Edits a form while reading it, so that stale derived state would show. */
function edited(roll, cycles) {
  const definition = definitionFrom(roll, cycles);
  const model = parseForm(definition);
  const form = createForm(model);
  for (let edits = roll.below(25); edits > 0; edits--) {
    editOnce(form, roll);
    if (roll.oneIn(2)) [form.value, form.errors].forEach((read) => read());
  }
  return {
    model,
    form,
    context: `${JSON.stringify(definition)} with ${JSON.stringify(form.rawValue())}`,
  };
}

function same(actual, expected, context = '') {
  if (isDeepStrictEqual(actual, expected)) return;
  throw new Error(`${JSON.stringify(actual)}\nis not\n${JSON.stringify(expected)}\n${context}`);
}

/** Gives the model, or nothing for a `DefinitionError`. Any other exception fails the property. */
function survives(input) {
  let model;
  try {
    model = parseForm(input);
  } catch (error) {
    if (error instanceof DefinitionError && error.problems[0].remedy) return undefined;
    throw error;
  }
  const form = createForm(model, { transport: () => new Promise(() => undefined) });
  [form.value, form.rawValue, form.errors, form.dirty].forEach((read) => read());
  form.destroy();
  return model;
}

describe('for any definition', () => {
  it('the JSON round trip is exact', () => {
    const property = fc.property(
      dice,
      fc.jsonValue(),
      fc.string(),
      fc.boolean(),
      (roll, meta, name, bare) => {
        const { fields } = definitionFrom(roll(), true);
        const custom = { type: `x-${name}`, key: 'custom', [`x-${name}`]: meta };
        const all = [{ meta, ...fields[0], [`x${name}`]: meta }, ...fields.slice(1), custom];
        const source = JSON.stringify(bare ? all : { meta, fields: all, formwright: 1 });
        for (const input of [source, JSON.parse(source)]) {
          const model = parseForm(input, { unknownTypes: 'placeholder' });
          createForm(model).clear();
          same(JSON.stringify(model), source);
        }
      },
    );
    expect(() => fc.assert(property, runs(150))).not.toThrow();
  });

  it('any edits end in the same state as a fresh form with that input', () => {
    const property = fc.property(dice, fc.boolean(), (roll, cycles) => {
      const { model, form, context } = edited(roll(), cycles);
      const flags = (field) => [
        field.visible(),
        field.disabled(),
        field.readonly(),
        field.required(),
        field.children().map(flags),
      ];
      const state = (it) => [it.value(), it.rawValue(), it.errors(), it.valid(), flags(it.root)];
      same(state(form), state(createForm(model, { value: viaJson(form.rawValue()) })), context);
    });
    expect(fc.check(property, runs(400)).errorInstance).toBeNull();
  });

  it('the value passes validateSubmission exactly when the form is valid', async () => {
    const verdicts = new Set();
    const property = fc.asyncProperty(dice, async (roll) => {
      const { model, form, context } = edited(roll(), false);
      const expected = { valid: form.valid(), value: form.value(), errors: form.errors() };
      same(await validateSubmission(model, viaJson(form.value())), expected, context);
      verdicts.add(form.valid());
    });
    await fc.assert(property, runs(400));
    expect(verdicts).toEqual(new Set([true, false]));
  });

  it('any data gets a verdict', async () => {
    const key = fc.constantFrom('a', 'b', 'c', 'kind', '__proto__');
    const data = fc.letrec((tie) => ({
      any: fc.oneof(
        { maxDepth: 4 },
        fc.jsonValue({ maxDepth: 1 }),
        fc.constant('two'),
        fc.array(tie('any'), { maxLength: 3 }),
        fc.dictionary(key, tie('any')),
      ),
    })).any;
    const property = fc.asyncProperty(dice, fc.dictionary(key, data), async (roll, value) => {
      const { valid, errors } = await validateSubmission(
        parseForm(definitionFrom(roll(), true)),
        value,
        { stored: value },
      );
      return valid === (errors.length === 0);
    });
    await expectAsync(fc.assert(property, runs(200))).toBeResolved();
  });
});

describe('arbitrary input gives a model or a DefinitionError', () => {
  const TOKENS =
    `a b g g.a r r.a r[0] $value $index $group $parent $root $context $x 1 .5 1e999 'x' "(" null true + - * / ** ! == = < && || ?? ? : , . ?. ( ) [ ] { }} {{ \\ ' len( sum( valid( matches( round( constructor __proto__ this`.split(
      ' ',
    );
  const operand = fc.constantFrom(
    ...TOKENS.slice(0, 14),
    'len(r)',
    'valid(g)',
    'valid()',
    'sum(r.a)',
    '$root[a]',
  );
  const expression = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.constantFrom(...TOKENS), { maxLength: 8 }).map((tokens) => tokens.join(' ')),
    fc
      .tuple(operand, fc.constantFrom('+', '==', '&&', '??'), operand)
      .map((tokens) => tokens.join(' ')),
    operand,
  );

  it('as JSON or as text', () => {
    expect(() =>
      fc.assert(
        fc.property(
          fc.oneof(fc.jsonValue(), fc.json(), fc.string(), fc.anything()),
          (input) => void survives(input),
        ),
        runs(500),
      ),
    ).not.toThrow();
  });

  it('as a definition with damaged properties', () => {
    const names =
      'type key fields item cases discriminator ref default options validators modes messages span props on label min pattern root definitions submit computed visible pointer upload optional'.split(
        ' ',
      );
    const words = fc.constantFrom(
      'a',
      'd',
      'ref',
      'group',
      'array',
      'map',
      'variant',
      'steps',
      'file',
      'cascader',
      'template',
      '__proto__',
      '{{ a }}',
      true,
    );
    const junk = fc.letrec((tie) => ({
      any: fc.oneof(
        { maxDepth: 3 },
        words,
        fc.jsonValue({ maxDepth: 1 }),
        fc.constant({ type: 'ref', ref: 'd', key: 'z' }),
        fc.array(tie('any'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom(...names, 'url', 'value'), tie('any'), { maxKeys: 3 }),
      ),
    })).any;
    const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...names), junk), { maxLength: 3 });
    const outcomes = new Set();
    const property = fc.property(dice, damage, (roll, changes) => {
      const definition = definitionFrom(roll(), true);
      const inner = [...definition.fields, { type: 'ref', ref: 'd', key: 'again' }];
      const json = viaJson({ ...definition, definitions: { d: { type: 'group', fields: inner } } });
      json.fields.push({ type: 'ref', ref: 'd', key: 'used' });
      const objects = (part) =>
        part && typeof part === 'object'
          ? [...(Array.isArray(part) ? [] : [part]), ...Object.values(part).flatMap(objects)]
          : [];
      const targets = objects(json);
      for (const [at, name, value] of changes) targets[at % targets.length][name] = value;
      outcomes.add(Boolean(survives(json)));
    });
    fc.assert(property, runs(400));
    expect(outcomes).toEqual(new Set([true, false]));
  });

  it('as expressions, in any place', () => {
    const place = fc.constantFrom('visible', 'disabled', 'required', 'computed', 'label');
    const outcomes = new Set();
    const rule = fc
      .option(fc.tuple(place, expression), { freq: 2 })
      .map((it) => it && { [it[0]]: it[0] === 'label' ? `{{${it[1]}}}` : it[1] });
    const property = fc.property(fc.array(rule, { minLength: 6, maxLength: 6 }), (rules) => {
      const json = (key, at) => ({ type: 'json', key, ...rules[at] });
      const definition = [
        json('a', 0),
        json('b', 1),
        {
          type: 'group',
          key: 'g',
          optional: true,
          default: { a: 1 },
          fields: [json('a', 2)],
          ...rules[3],
        },
        {
          type: 'array',
          key: 'r',
          default: [{ a: 1 }, {}],
          item: { type: 'group', fields: [json('a', 4)], ...rules[5] },
        },
      ];
      outcomes.add(Boolean(survives(definition)));
    });
    fc.assert(property, runs(3000));
    expect(outcomes).toEqual(new Set([true, false]));
  });
});
