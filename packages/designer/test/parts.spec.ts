import { createForm, parseForm } from '@formwright/core/model';
import schema from '../../core/schema.json' with { type: 'json' };
import { idOf, reconcile } from '../src/document/json';
import { keyFrom } from '../src/document/keys';
import { readRule, writeRule } from '../src/document/rule-rows';
import { withColumns } from '../src/document/spans';
import { withText } from '../src/document/texts';
import { BUILT_IN_TYPES } from '../src/types/built-in-types';
import { markFault, markProblems } from '../src/views/json-marks';
import { fc, problemsOf, SEARCH, text } from './support';

describe("the designer's rule rows", () => {
  it('read back as they were written', () => {
    const field = fc.constantFrom('a', 'g.b', "$group['x-y']", 'lines[0].qty');
    const value = fc.oneof(fc.string({ minLength: 1 }), fc.integer(), fc.boolean());
    const row = fc.oneof(
      fc.record({
        field,
        operator: fc.constantFrom('==', '!=', '<', '>=', 'includes', '!includes'),
        value,
      }),
      fc.record({ field, operator: fc.constantFrom('empty', '!empty', 'true', '!true') }),
    );
    const rule = fc.record({
      join: fc.constantFrom('&&', '||'),
      rows: fc.array(row, { minLength: 2, maxLength: 4 }),
    });
    const plain = (json) => JSON.parse(JSON.stringify(json));
    fc.assert(
      fc.property(rule, (it) => void expect(readRule(writeRule(it))).toEqual(plain(it))),
      SEARCH,
    );
  });

  it('mean to the engine what they say', () => {
    const visible = writeRule({
      join: '&&',
      rows: [{ field: 'a', operator: '==', value: "it's $& \\ V" }, { field: 'a' }],
    });
    const form = createForm(parseForm([text('a'), text('b', { visible })]));
    expect(form.field('b').visible()).toBe(false);
    form.field('a').setValue("it's $& \\ V");
    expect(form.field('b').visible()).toBe(true);
  });

  it('leave to the formula what they cannot say', () => {
    for (const source of [
      'a && b || c',
      'a == b',
      'a + 1 > 2',
      '!(a == 1)',
      'len(a)',
      'a ==',
      'a == null',
      'a[b]',
      'a[]',
    ]) {
      expect(readRule(source)).withContext(source).toBeUndefined();
    }
  });
});

describe("the designer's parts", () => {
  it('know every type of the format', () => {
    const named = [
      ...JSON.stringify(schema).matchAll(/"type":\{"(?:const|enum)":(\[.*?\]|".*?")/g),
    ];
    const types = new Set(named.flatMap((match) => JSON.parse(match[1])));
    expect(BUILT_IN_TYPES.map(({ type }) => type).sort()).toEqual([...types].sort());
  });

  it('make keys of labels', () => {
    const labels = ['First name', "What's your e-mail?", '2 Größe', 'For {{ name }}', '?', 'True'];
    expect(labels.map(keyFrom)).toEqual(['firstName', 'whatsYourEMail', 'größe', 'for', '', '']);
  });

  it('keep a text plain until it is translated', () => {
    const de = { base: 'en', current: 'de' };
    expect(withText('Name', 'Vorname', de)).toEqual({ en: 'Name', de: 'Vorname' });
    expect(withText({ en: 'Name', de: 'Vorname' }, '', de)).toBe('Name');
    expect(withText('Name', '', { base: 'en', current: 'en' })).toBeUndefined();
  });

  it('resize only the breakpoint in force', () => {
    expect(withColumns({ span: { xs: 12, sm: 6, xl: 3 } }, 4, 'md').span).toEqual({
      xs: 12,
      sm: 4,
      xl: 3,
    });
  });

  it('keep the fields that typed JSON has not changed', () => {
    const before = { fields: [text('a'), text('b')] };
    const typed = { fields: [text('b'), text('a', { label: 'A' }), text('b')] };
    const after = reconcile(before, typed);
    expect(after).toEqual(typed);
    expect(after.fields[0]).toBe(before.fields[1]);
    expect(idOf(after.fields[1])).toBe(idOf(before.fields[0]));
    expect(new Set(after.fields.map(idOf)).size).toBe(3);
  });

  it('mark problems where they are in the text', () => {
    const fields = [text('a', { visible: 'nope', colour: 1 }), { type: 'text' }];
    for (const source of [JSON.stringify(fields), JSON.stringify({ fields }, null, 2)]) {
      const marks = markProblems(source, problemsOf({ fields }));
      expect(marks.map(({ from, to }) => source.slice(from, to)).sort()).toEqual([
        '"colour"',
        '"nope"',
        '{',
      ]);
    }
    expect(markFault('[1, 2 3]', 'No.')[0]).toEqual(jasmine.objectContaining({ from: 6, to: 7 }));
  });
});
