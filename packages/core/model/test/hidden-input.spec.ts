import { checkbox, formOf, rows, text } from './support';

describe('resetOnHide', () => {
  const section = {
    type: 'section',
    visible: 'on',
    fields: [text('a', { default: 'x' }), text('b', { keepValue: true })],
  };
  const definition = { resetOnHide: true, fields: [checkbox('on'), section] };

  it('forgets the input of what leaves the value, and of nothing else', () => {
    const form = formOf(definition, { value: { on: true, a: '1', b: '2' } });
    for (const on of [false, true]) form.field('on').setValue(on);
    expect(form.value()).toEqual({ on: true, a: 'x', b: '2' });
  });

  it('remembers what the app supplies for a hidden field', () => {
    const form = formOf(definition, { value: { on: true } });
    form.setValue({ on: false, a: '1' });
    form.field('on').setValue(true);
    expect(form.value().a).toBe('1');
  });
});

describe('an expression under "empty": "keep"', () => {
  it('tells a missing boolean or list from false and from an empty one', () => {
    const probe = text('probe', { label: '{{ [on == null, list == null] }}' });
    const definition = { empty: 'keep', fields: [checkbox('on'), rows('list', []), probe] };
    const label = (value) => formOf(definition, { value }).field('probe').label();
    expect([label({}), label({ on: false, list: [] })]).toEqual(['true, true', 'false, false']);
  });
});
