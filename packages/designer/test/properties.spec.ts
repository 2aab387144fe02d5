import '@angular/compiler';
import { LiveAnnouncer } from '@angular/cdk/a11y';
import { ErrorHandler, Injector, LOCALE_ID, PendingTasks } from '@angular/core';
import { provideFormwright, withPlugin } from '@formwright/core';
import { ControlModel, createForm, parseForm } from '@formwright/core/model';
import { readFileSync } from 'node:fs';
import { derive } from '../src/canvas/derive';
import { mend } from '../src/canvas/mend';
import { locate, nodeIdOf } from '../src/canvas/states';
import { getIn } from '../src/document/json';
import { rename, takenNames } from '../src/document/keys';
import { beside, inside, isListed } from '../src/document/places';
import { bestText } from '../src/document/texts';
import { bind, keyedFields } from '../src/panel/bindings';
import { sectionsOf } from '../src/panel/sections';
import { Commands } from '../src/state/commands';
import { Store } from '../src/state/store';
import { Words } from '../src/state/words';
import { BUILT_IN_TYPES } from '../src/types/built-in-types';
import { Catalog } from '../src/types/catalog';
import { fc, group, problemsOf, rows, SEARCH, text } from './support';

function designer(definition, plugin = {}) {
  const injector = Injector.create({
    providers: [
      provideFormwright(withPlugin(plugin)),
      [Words, Catalog, Store, Commands, ErrorHandler],
      { provide: LOCALE_ID, useValue: 'en-US' },
      { provide: LiveAnnouncer, useValue: { announce: () => undefined } },
      { provide: PendingTasks, useValue: { run: (work) => work() } },
    ],
  });
  const [store, commands, catalog] = [Store, Commands, Catalog].map((it) => injector.get(it));
  store.open(definition);
  return { store, commands, catalog };
}

const example = (name) => JSON.parse(readFileSync(`showcase/public/forms/${name}.json`, 'utf8'));
const SOUND = [
  example('onboarding'),
  example('purchase-order'),
  [],
  {
    definitions: {
      node: {
        type: 'group',
        fields: [text('a'), { type: 'array', key: 'kids', item: { type: 'ref', ref: 'node' } }],
      },
    },
    fields: [
      { type: 'ref', ref: 'node', key: 'tree' },
      { type: 'tabs', fields: [{ type: 'section', fields: [text('b', { visible: 'tree.a' })] }] },
      {
        type: 'variant',
        key: 'v',
        discriminator: 'kind',
        cases: { one: { type: 'group', fields: [text('c')] } },
      },
    ],
  },
];
const ODD =
  JSON.parse(`{"x": [1], "fields": [null, {"type": "ufo", "key": "__proto__", "beam": {"on": true}},
  {"label": 5}, {"type": "group", "key": "g", "fields": 3}, {"type": "array", "key": "g"}, {"type": "ref", "ref": "no"},
  {"type": "group", "key": "t", "tuple": true, "fields": [{"type": "text", "key": "0"}, {"type": "array", "rest": true, "item": {"type": "text"}}]}]}`);

const KEYS = ['a', 'b', 'g', 'x-y', 'constructor', 'true', '$value'];
const step = (...kinds) =>
  fc.record({ kind: fc.constantFrom(...kinds), at: fc.nat(), to: fc.nat(), flag: fc.boolean() });
const STRUCTURE = ['add', 'step', 'drop', 'resize', 'duplicate', 'rename'];
const pick = (list, at) => list[at % list.length];

/** Does one thing that a user can do. */
function act({ store, commands, catalog }, { kind, at, to, flag }) {
  const tree = store.tree();
  const nodes = [...tree.nodes.values()];
  const node = pick(nodes, at);
  store.select(node.id);
  ({
    add: () => commands.add(pick(BUILT_IN_TYPES, to).type),
    step: () => commands.step(pick(['up', 'down', 'in', 'out'], to)),
    drop: () => {
      const place = flag
        ? inside(pick(nodes, to), node)
        : beside(pick(nodes, to), node, at % 2 === 0);
      if (place && isListed(node)) commands.moveTo(node, place);
    },
    resize: () => commands.resize(() => to % 14),
    duplicate: () => commands.duplicate(),
    rename: () => {
      const key = pick(KEYS, to);
      if (node.key !== undefined && !takenNames(tree, node).has(key))
        store.commit(rename(tree, node, key));
    },
    remove: () => commands.canRemove(node) && commands.remove(node),
    property: () => {
      const field = pick(keyedFields(Object.values(sectionsOf(tree, node, catalog)).flat()), to);
      const values = field.options?.map((it) => it.value ?? it) ?? [
        'a',
        '{{ b }}',
        'a ==',
        '',
        null,
        true,
        3,
      ];
      store.commit(bind(field, node, store, catalog).write(tree, node, pick(values, at)), {
        run: flag ? 'typing' : undefined,
      });
    },
    type: () => {
      const json = store.text();
      const cut = to % (json.length + 1);
      store.type(json.slice(0, cut) + (flag ? 'x' : '') + json.slice(cut + 1));
    },
    travel: () => commands.travel(flag ? 1 : -1),
  })[kind]();
}

describe('any sequence of edits in the designer', () => {
  it('leaves a definition that parses or shows its problems, and can be undone and redone', () => {
    const steps = fc.array(step(...STRUCTURE, 'remove', 'property', 'type', 'travel'), {
      maxLength: 20,
      size: 'max',
    });
    const property = fc.property(fc.constantFrom(...SOUND, ODD), steps, (start, all) => {
      const original = JSON.stringify(start, null, 2);
      const it = designer(start);
      const { store } = it;
      let emitted = start;
      store.changed = (definition) => (emitted = definition);
      for (const one of all) {
        act(it, one);
        const shown = [...store.problemsByNode().values()].flat();
        expect(shown.length).toBe(problemsOf(JSON.stringify(emitted)).length);
        expect(JSON.stringify(emitted, null, 2)).toBe(store.json());
      }
      const end = store.text();
      let undone = 0;
      while (store.travel(-1)) undone++;
      expect([
        store.text(),
        JSON.stringify(emitted, null, 2),
        JSON.stringify(start, null, 2),
      ]).toEqual([original, original, original]);
      while (undone--) store.travel(1);
      expect(store.text()).toBe(end);
    });
    fc.assert(property, SEARCH);
  });

  it('brings no error into a sound form by adding, copying, resizing or renaming', () => {
    const steps = fc.array(step('add', 'resize', 'duplicate', 'rename'), {
      maxLength: 12,
      size: 'max',
    });
    const property = fc.property(fc.constantFrom(...SOUND), steps, (start, all) => {
      const it = designer(start);
      for (const one of all) act(it, one);
      return it.store.problems().length === 0;
    });
    expect(() => fc.assert(property, SEARCH)).not.toThrow();
  });

  it('keeps what each expression reads, through renames and moves, as the engine sees it', () => {
    const source = (key, name) => text(key, { default: name });
    const start = [
      source('a', 'top'),
      group('g', [
        source('a', 'middle'),
        group('h', [
          source('b', 'deep'),
          text('r1', { label: '{{ a }} {{ b }} {{ $root.a }} {{ $parent.a }}' }),
        ]),
      ]),
      {
        type: 'section',
        fields: [
          source('b', 'beside'),
          text('r2', { label: '{{ a }} {{ b }} {{ g.h.b }} {{ $group.g.a }}' }),
        ],
      },
    ];
    const labels = (field) =>
      [field.label(), ...field.children().flatMap(labels)].filter(Boolean).sort();
    const seen = (definition) => labels(createForm(parseForm(definition)).root);
    const property = fc.property(
      fc.array(step('step', 'drop', 'rename'), { maxLength: 12, size: 'max' }),
      (all) => {
        const it = designer(start);
        for (const one of all) act(it, one);
        return (
          seen(it.store.definition()).join() === 'middle deep top middle,top beside deep middle'
        );
      },
    );
    expect(() => fc.assert(property, SEARCH)).not.toThrow();
  });
});

describe("the designer's canvas", () => {
  function canvasOf({ store, catalog }) {
    const wording = ({ json }, name) => bestText(json[name], store.languages());
    const { definition, context } = derive(store.tree(), { wording, registered: () => true });
    return createForm(parseForm(mend(definition, (it) => catalog.problems(it))), { context });
  }

  it('runs after any edits, and has every top-level field', () => {
    const steps = fc.array(step(...STRUCTURE, 'remove', 'property', 'type'), {
      maxLength: 15,
      size: 'max',
    });
    const property = fc.property(fc.constantFrom(...SOUND, ODD), steps, (start, all) => {
      const it = designer(start);
      for (const one of all) act(it, one);
      const [{ root }, tree] = [canvasOf(it), it.store.tree()];
      return tree.root.children.every((node) => nodeIdOf(locate(root, tree, node)) === node.id);
    });
    expect(() => fc.assert(property, SEARCH)).not.toThrow();
  });

  it('has the value and the errors of the real form, whatever is entered', () => {
    const all = (field) => [field, ...field.children().flatMap(all)];
    const entry = fc.tuple(fc.nat(), fc.constantFrom(true, false, 0, 7, 'Ada', null));
    const property = fc.property(fc.constantFrom(...SOUND), fc.array(entry), (start, entries) => {
      const forms = [createForm(parseForm(start)), canvasOf(designer(start))];
      for (const [at, value] of entries) {
        for (const { root } of forms) {
          const field = pick(
            all(root).filter(({ model }) => /control|array/.test(model.kind)),
            at,
          );
          if (field?.model.kind === 'array') field.insert();
          else field?.setValue(value);
        }
      }
      const [real, canvas] = forms.map((form) => JSON.stringify([form.value(), form.errors()]));
      return real === canvas;
    });
    expect(() => fc.assert(property, SEARCH)).not.toThrow();
  });
});

describe("the designer's property panel", () => {
  it('keeps a field required when it becomes a checkbox, and back', () => {
    const { store, catalog } = designer([text('a', { required: true })]);
    const become = (type) => {
      const [node] = store.tree().root.children;
      store.commit(bind({ key: 'fwdType' }, node, store, catalog).write(store.tree(), node, type));
      return store.definition()[0];
    };
    expect(become('checkbox')).toEqual({ type: 'checkbox', key: 'a', requiredTrue: true });
    expect(become('text')).toEqual(text('a', { required: true }));
  });

  it('is a form without problems for every type, and changes only what is edited', () => {
    const { store, commands, catalog } = designer([rows('list', [])]);
    for (const { type } of BUILT_IN_TYPES) commands.add(type, { parent: store.tree().root });
    for (const node of store.tree().nodes.values()) {
      const fields = Object.values(sectionsOf(store.tree(), node, catalog)).flat();
      expect(problemsOf(fields)).withContext(node.type).toEqual([]);
      const field = fields.find(({ key }) => key === 'label' || key === 'title');
      const doc = bind(field, node, store, catalog).write(store.tree(), node, 'New');
      expect(getIn(doc, node.path)).toEqual({ ...node.json, [field.key]: 'New' });
    }
  });
});

describe('the designer', () => {
  it("offers a plugin's type with what its model reads, in its newest version", () => {
    class Gauge extends ControlModel {
      constructor(read) {
        super(read);
        read.oneOf('unit', ['kg', 'lb']);
        read.condition('alarmWhen');
      }
    }
    const { store, commands, catalog } = designer([], {
      models: { gauge: (read) => new Gauge(read), unseen: (read) => new Gauge(read) },
      migrations: { gauge: [(json) => json] },
      widgets: { gauge: class {} },
    });
    const offered = catalog.offered().map(({ type }) => type);
    expect([offered.includes('gauge'), offered.includes('unseen')]).toEqual([true, false]);
    commands.add('gauge');
    expect(store.definition()).toEqual([
      { type: 'gauge', version: 2, key: 'gauge', label: 'Gauge' },
    ]);
    const { General } = sectionsOf(store.tree(), store.selected(), catalog);
    expect(General.map(({ label }) => label).join()).toBe(
      'Label,Required,Unit,Alarm when,Hint,Width,Key',
    );
    expect(General[3].widget).toBe('fwd-condition');
  });

  it('keeps the last form when the host gives broken text, and starts on an empty object', () => {
    const { store, commands } = designer({});
    commands.add('divider');
    store.open('{"fields": [');
    expect([store.text(), store.definition()]).toEqual([
      '{"fields": [',
      { fields: [{ type: 'divider' }] },
    ]);
    expect(store.fault()).toContain('not JSON');
  });
});
