import { ControlModel, createForm, parseForm } from '@formwright/core/model';
import { importForm, importPlugin } from '@formwright/import';
import { move } from '../src/document/edits';
import { nameOf, rename, takenNames } from '../src/document/keys';
import { looseEnds, readersOf } from '../src/document/loose-ends';
import { BUILT_IN_TRAITS } from '../src/document/traits';
import { revalue } from '../src/document/values';
import { probe } from '../src/types/probe';
import { fc, find, group, rows, SEARCH, text, treeOf } from './support';

class Gauge extends ControlModel {
  constructor(read) {
    super(read);
    this.caption = read.object('scale')?.text('caption');
    this.marks = Object.values(read.record('marks', (marks, name) => marks.expression(name)));
    read.any('raw');
  }
}
const gauge = (read) => new Gauge(read);
const plugins = [importPlugin, { models: { gauge }, validators: { sameAs: () => true } }];
const TRAITS = new Map([...BUILT_IN_TRAITS, ['gauge', probe('gauge', gauge)]]);
const schema = (it) => [{ type: 'json-schema', value: { schema: it } }];
const item = (fields, more = {}) => ({ type: 'group', fields, ...more });
const named = (all) => all.map(({ node, property }) => `${node.key ?? 'form'}.${property}`);

const FORM = {
  title: '{{ a }} {{ pay.x }} {{ pay.kind }}',
  validators: [{ type: 'expression', value: "a != 'p'", path: ['g', 'b'], message: '{{ g.b }}' }],
  definitions: { block: item([text('c', { label: '{{ a }}', required: "a == 'q'" })]) },
  fields: [
    text('a', { modes: { review: { visible: "g.b != 'p'", label: '{{ g.a }}' } } }),
    group(
      'g',
      [text('a'), text('b', { disabled: "a == 'q'" }), { type: 'ref', ref: 'block', key: 'r' }],
      {
        default: { a: 'p', r: { c: 'preset' } },
        validators: schema({ properties: { b: { const: 'p' }, r: { required: ['c'] } } }),
      },
    ),
    { type: 'ref', ref: 'block', key: 'r', default: { c: 'outer' } },
    rows('lines', [text('n'), text('t', { computed: 'n + a' })], {
      default: [{ n: 'one' }, { n: 'two' }],
      hint: '{{ lines.t }} {{ lines[1].n }} {{ lines.length }}',
    }),
    {
      type: 'variant',
      key: 'pay',
      discriminator: 'kind',
      default: { kind: 'bank', x: 'iban' },
      cases: {
        card: item([text('x'), text('y'), { type: 'hidden', key: 'kind' }]),
        bank: item([text('x', { hint: '{{ z }}' }), text('z')]),
      },
    },
    text('why', { visible: "pay.kind == 'card' || pay.z" }),
    { type: 'gauge', key: 'm', scale: { caption: '{{ why }}' }, marks: { top: 'pay.y' } },
  ],
};

/** All that a user would see, field by field, after each of some inputs. */
function behaviour(definition, inputs, mode) {
  const form = createForm(parseForm(definition, { plugins }), { mode });
  const all = (field) => [field, ...field.children().flatMap(all)];
  const look = (it) => [
    [it.visible(), it.disabled(), it.required(), it.label(), it.hint(), it.errors().length],
    it.model.kind === 'control' && it.model.type !== 'hidden' && it.value(),
    [it.text(it.model.caption), it.model.marks?.map((mark) => it.evaluate(mark))],
  ];
  const picture = () =>
    JSON.stringify([form.title().replace(/\S+$/, ''), all(form.root).map(look)]);
  return [undefined, ...inputs].map((input) => {
    const open = all(form.root).filter(({ model }) => /^(text|variant)$/.test(model.type));
    const field = input && open[input.at % open.length];
    if (field?.choose) field.choose(Number(input.value === 'p'));
    else field?.setValue(input.value);
    return picture();
  });
}

describe('renaming in the designer', () => {
  it('never changes how a form behaves without saying so, and seldom has to', () => {
    const keys = fc.constantFrom('a', 'b', 'x', 'z', 'kind', 'new', 'x-y', 'length', 'true');
    const edits = fc.array(fc.tuple(fc.nat(), keys), { minLength: 1, maxLength: 5 });
    const input = fc.record({ at: fc.nat(), value: fc.constantFrom('p', 'q', null) });
    const counts = { followed: 0, told: 0 };
    const inputs = fc.array(input, { minLength: 6, maxLength: 10 });
    const property = fc.property(
      edits,
      inputs,
      fc.constantFrom(undefined, 'review'),
      (all, typed, mode) => {
        let tree = treeOf(FORM, TRAITS);
        for (const [at, key] of all) {
          const nodes = [...tree.nodes.values()].flatMap((it) => [it, tree.tagOf(it) ?? []].flat());
          const node = nodes.filter(nameOf)[at % nodes.filter(nameOf).length];
          if (takenNames(tree, node).has(key)) continue;
          const next = tree.of(rename(tree, node, key));
          const told = looseEnds(tree, next).length > 0;
          counts[told ? 'told' : 'followed']++;
          if (!told) tree = next;
        }
        return String(behaviour(tree.doc, typed, mode)) === String(behaviour(FORM, typed, mode));
      },
    );
    fc.assert(property, SEARCH);
    expect(counts.told).toBeLessThan(counts.followed / 10);
  });

  it('takes along the fields that a name also means, and a discriminator', () => {
    const tree = treeOf(FORM, TRAITS);
    const after = (key) => JSON.stringify(rename(tree, find(tree, key), 'new'));
    expect(after('x')).toBe(JSON.stringify(FORM).replace(/\bx\b/g, 'new'));
    expect(after('kind')).toBe(JSON.stringify(FORM).replace(/\bkind\b/g, 'new'));
    expect([...takenNames(tree, find(tree, 'x'))].sort()).toEqual(['kind', 'y', 'z']);
  });

  it('reaches into the schema of an imported form', () => {
    const source = (age) => ({
      type: 'object',
      properties: {
        people: {
          type: 'array',
          items: {
            type: 'object',
            properties: { [age]: { type: 'integer', title: 'Age', minimum: 1 } },
            required: [age],
          },
        },
      },
    });
    const [before, after] = ['age', 'years'].map((it) => importForm(source(it)).definition);
    const tree = treeOf(before);
    expect(rename(tree, find(tree, 'age'), 'years')).toEqual(after);
    expect(named(readersOf(tree, find(tree, 'age')))).toEqual(['form.validators']);
  });

  it("follows an option's value into comparisons and defaults", () => {
    const form = (it) => [
      { type: 'select', key: 's', default: it },
      text('t', { visible: `s == '${it}' && t != 'a' && t + s == 'a' || includes(s, '${it}')` }),
    ];
    const tree = treeOf(form('a'));
    expect(revalue(tree, [find(tree, 's')], 'a', 'b').fields).toEqual(form('b'));
  });

  it('names what it cannot follow, which deleting warns of too', () => {
    const tree = treeOf(
      [
        text('a'),
        text('b', { validators: [{ type: 'sameAs', value: 'a' }], pattern: 'a' }),
        { type: 'gauge', key: 'c', raw: [{ when: 'a > 1' }], label: 'a' },
        { type: 'ufo', key: 'd', beam: '{{ a }}' },
        text('e', { visible: '$root[b]' }),
        text('f', { validators: [{ type: 'sameAs', value: 'about' }] }),
      ],
      TRAITS,
    );
    const opaque = ['b.validators', 'c.raw', 'd.beam'];
    const after = tree.of(rename(tree, find(tree, 'a'), 'z'));
    expect(named(looseEnds(tree, after))).toEqual([...opaque, 'e.visible']);
    expect(named(readersOf(tree, find(tree, 'a')))).toEqual(opaque);
  });

  it('warns of the rules about a case that goes, and of what a move leaves behind', () => {
    const tree = treeOf(FORM, TRAITS);
    const [card] = find(tree, 'pay').children;
    expect(named(readersOf(tree, card))).toEqual(['form.title', 'why.visible', 'm.marks']);
    const moved = tree.of(move(tree, find(tree, 'b'), { parent: tree.root }));
    expect(named(looseEnds(tree, moved))).toEqual(['form.validators', 'g.validators']);
    const out = tree.of(move(tree, find(tree, 'n'), { parent: tree.root }));
    expect(named(looseEnds(tree, out))).toContain('lines.default');
  });
});
