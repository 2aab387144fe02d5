import { ControlModel } from '@formwright/core/model';
import { duplicate, move } from '../src/document/edits';
import { rename } from '../src/document/keys';
import { readersOf } from '../src/document/loose-ends';
import { BUILT_IN_TRAITS } from '../src/document/traits';
import { probe } from '../src/types/probe';
import { find, group, problemsOf, rows, text, treeOf } from './support';

function renamed(json, name, key) {
  const tree = treeOf(json);
  const doc = rename(tree, find(tree, name), key);
  expect(problemsOf(doc)).toEqual([]);
  return doc;
}

const reader = (visible) => text('reader', { visible });
const read = (doc) => find(treeOf(doc), 'reader').json.visible;

describe('renaming a key in the designer', () => {
  it('reaches every place that can hold an expression', () => {
    const form = (a) => ({
      title: `Hi {{ ${a} }}`,
      submit: { url: `/to/{{ ${a} }}`, success: { message: `{{${a}}}`, redirect: `/{{ ${a} }}` } },
      validators: [
        { type: 'expression', value: `${a} != 'a'`, path: a, when: a, message: `{{ ${a} }}` },
      ],
      fields: [
        text(a),
        text('b', {
          label: { en: `a {{ ${a} }} a`, de: `{{ len(${a}) }}` },
          required: a,
          computed: `${a} + "a"`,
          unchecked: { required: `!${a}` },
          messages: { required: `{{ $label }} {{ ${a} }}` },
          modes: { review: { readonly: a, hint: `{{ ${a} }}` } },
          validators: [{ type: 'email', params: { a } }],
          meta: { visible: 'a' },
        }),
        {
          type: 'select',
          key: 'c',
          options: { url: `/x/{{ ${a} }}`, params: { a: `${a} ?? $search` } },
        },
        {
          type: 'select',
          key: 'd',
          options: ['a', { value: 'x', children: [{ value: 1, label: `{{ ${a} }}` }] }],
        },
        { type: 'file', key: 'e', upload: { url: `/up/{{ ${a} }}` } },
      ],
    });
    expect(renamed(form('a'), 'a', 'z')).toEqual(form('z'));
  });

  it('leaves texts, functions, members of other things and longer names alone', () => {
    const form = (it) => [
      text(it),
      text('length'),
      reader(`len(${it})>0 && 'len' != length && $context.len && $context[${it}]`),
    ];
    expect(renamed(form('len'), 'len', 'z').fields).toEqual(form('z'));
  });

  it('respects shadowing, $group, $parent and $root', () => {
    const form = [
      text('a', { meta: 'outer' }),
      group('g', [
        text('a', { meta: 'inner' }),
        reader('a + $group.a + $parent.a + $root.a + $root.g.a + g?.a'),
      ]),
    ];
    expect(read(renamed(form, 'outer', 'z'))).toBe(
      'a + $group.a + $parent.z + $root.z + $root.g.a + g?.a',
    );
    expect(read(renamed(form, 'inner', 'z'))).toBe(
      'z + $group.z + $parent.a + $root.a + $root.g.z + g.z',
    );
  });

  it('follows columns, cells, maps and cases', () => {
    const form = [
      rows('lines', [text('qty')], { rowKey: 'qty', default: [{ qty: 'x', id: 1 }] }),
      { type: 'map', key: 'm', item: { type: 'group', fields: [text('qty', { meta: 'entry' })] } },
      { type: 'variant', key: 'v', cases: [{ type: 'group', fields: [text('iban')] }] },
      reader(
        "sum(lines.qty) + lines[0].qty + lines[len(lines.qty) - 1]['qty'] + m.qty.qty + v.iban",
      ),
    ];
    const doc = renamed(form, 'qty', 'n');
    expect(read(doc)).toBe(
      'sum(lines.n) + lines[0].n + lines[len(lines.n) - 1].n + m.qty.qty + v.iban',
    );
    expect(doc.fields[0]).toEqual(
      rows('lines', [text('n')], { rowKey: 'n', default: [{ n: 'x', id: 1 }] }),
    );
    expect(read(renamed(form, 'entry', 'n'))).toContain('m.qty.n +');
    expect(read(renamed(form, 'iban', 'n'))).toContain('v.n');
  });

  it('starts inside a group for its validators, and outside for its other rules', () => {
    const form = (outer, inner) => [
      text(outer, { meta: 'outer' }),
      group('g', [text(inner, { meta: 'inner' })], {
        visible: outer,
        validators: [{ type: 'expression', value: inner, path: [inner] }],
      }),
    ];
    expect(renamed(form('a', 'a'), 'outer', 'z').fields).toEqual(form('z', 'a'));
    expect(renamed(form('a', 'a'), 'inner', 'z').fields).toEqual(form('a', 'z'));
  });

  it('keeps a name from being captured, in either direction', () => {
    const form = [text('a'), group('g', [text('b'), reader('a')])];
    expect(read(renamed(form, 'a', 'b'))).toBe('$parent.b');
    expect(read(renamed(form, 'b', 'a'))).toBe('$parent.a');
  });

  it('writes keys that are no names in brackets, and reads them there', () => {
    const doc = renamed([text('a'), reader('len(a)')], 'a', "it's-1");
    expect(read(doc)).toBe("len($group['it\\'s-1'])");
    expect(read(renamed(doc, "it's-1", 'true'))).toBe("len($group['true'])");
    expect(read(renamed(doc, "it's-1", '__proto__'))).toBe('len($group.__proto__)');
  });

  it('works into, out of and around recursive definitions', () => {
    const form = (top, name) => ({
      definitions: {
        node: {
          type: 'group',
          fields: [
            text(name, { visible: top }),
            {
              type: 'array',
              key: 'kids',
              label: `{{ kids.${name} }}`,
              item: { type: 'ref', ref: 'node' },
            },
          ],
        },
      },
      fields: [
        text(top),
        { type: 'ref', ref: 'node', key: 'tree' },
        reader(`tree.kids[0].${name}`),
      ],
    });
    expect(renamed(form('a', 'b'), 'a', 'z')).toEqual(form('z', 'b'));
    expect(renamed(form('a', 'b'), 'b', 'z')).toEqual(form('a', 'z'));
  });

  it('updates the root of the form', () => {
    expect(renamed({ root: 'a', fields: [text('a')] }, 'a', 'z').root).toBe('z');
  });

  it("finds the expressions of a plugin's type from its model", () => {
    class Gauge extends ControlModel {
      constructor(read) {
        super(read);
        read.require('level', 'Add it.');
        read.expression('level');
        read.text('unit');
        read.string('code');
      }
    }
    const traits = new Map([
      ...BUILT_IN_TRAITS,
      ['gauge', probe('gauge', (read) => new Gauge(read))],
    ]);
    const form = (a) => [
      text(a),
      { type: 'gauge', key: 'g', level: a, unit: `{{ ${a} }}`, code: 'a' },
    ];
    const tree = treeOf(form('a'), traits);
    expect(rename(tree, find(tree, 'a'), 'z').fields).toEqual(form('z'));
  });
});

describe('moving, copying and deleting in the designer', () => {
  it('gives expressions the new address of a moved field', () => {
    const tree = treeOf([text('a'), group('g', []), reader('a')]);
    const nested = treeOf(move(tree, find(tree, 'a'), { parent: find(tree, 'g') }));
    expect(read(nested.doc)).toBe('g.a');
    expect(read(move(nested, find(nested, 'a'), { parent: nested.root }))).toBe('a');
  });

  it('numbers a key that is taken where the field arrives', () => {
    const tree = treeOf([text('a', { meta: 'outer' }), group('g', [text('a')]), reader('a + g.a')]);
    const doc = move(tree, find(tree, 'outer'), { parent: find(tree, 'g') });
    expect(doc.fields[0].fields.map(({ key }) => key)).toEqual(['a', 'a2']);
    expect(read(doc)).toBe('g.a2 + g.a');
  });

  it('lets a copy read its own fields, and others the original', () => {
    const section = (a, b) => ({
      type: 'section',
      fields: [text(a), text(b, { visible: `${a} && reader` })],
    });
    const tree = treeOf([section('a', 'b'), reader('a')]);
    expect(duplicate(tree, tree.root.children[0]).doc.fields).toEqual([
      section('a', 'b'),
      section('a2', 'b2'),
      reader('a'),
    ]);
  });

  it('finds who reads a field or anything in it, but not those that go with it', () => {
    const tree = treeOf({
      validators: [{ type: 'required', path: ['g', 'a'] }],
      fields: [
        group('g', [text('a'), text('b', { visible: 'a' })]),
        text('a', { meta: 'namesake', label: '{{ g.a }}' }),
        text('c', { visible: 'a' }),
      ],
    });
    const found = (name) =>
      readersOf(tree, find(tree, name)).map(
        ({ node, property }) => `${node.key ?? 'form'}.${property}`,
      );
    expect(found('g')).toEqual(['form.validators', 'a.label']);
    expect(found('namesake')).toEqual(['c.visible']);
    expect(found('c')).toEqual([]);
  });
});
