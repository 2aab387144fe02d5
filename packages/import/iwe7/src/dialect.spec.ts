import { importIwe7 } from '@formwright/import/iwe7';
import { ImportError } from '../../dialect';
import { faultAfterDamage, recognisedBy, tryDialect } from '../../dialect/test/try-dialect';
import { iwe7 } from './dialect';

const run = (input, options?) => tryDialect(iwe7, input, options);
const SAMPLE = {
  url: '/api/join',
  success: { msg: '欢迎', url: '/home' },
  fail: { msg: 'Try again', url: '' },
  fields: [
    {
      name: 'user',
      label: '账号',
      placeholder: '请输入',
      validators: {
        required: { limit: true, msg: 'Needed' },
        minLength: { limit: '3', msg: 'Too short' },
        maxLength: { limit: 5, msg: 'Too long' },
      },
    },
    {
      type: 'password',
      name: 'secret',
      validators: { required: { limit: 'false', msg: 'Unused' } },
    },
    { type: 'input', name: 'room', value: 12 },
  ],
};

describe('importing iwe7', () => {
  it('reads the fields and where the submission goes, without notes', () => {
    const { definition, fields, form, notes, warnings } = run(SAMPLE);
    expect(fields.map((it) => it.type)).toEqual(['text', 'password', 'text']);
    expect(fields[0]).toEqual(jasmine.objectContaining({ label: '账号', placeholder: '请输入' }));
    expect(form.value()).toEqual({ user: null, secret: null, room: '12' });
    expect(definition.submit).toEqual({
      url: '/api/join',
      success: { message: '欢迎', redirect: '/home' },
      failure: { message: 'Try again' },
    });
    expect([notes, warnings]).toEqual([[], []]);
  });

  it('updates on blur, with the limits and their messages', () => {
    const { form, messages, definition } = run(SAMPLE.fields);
    const typed = ['ab', 'abcdef', 'abc'].map((text) => {
      form.field(['user']).input(text);
      const before = messages();
      form.field(['user']).blur();
      return [...before, ...messages()];
    });
    expect(typed).toEqual([['Needed', 'Too short'], ['Too short', 'Too long'], ['Too long']]);
    expect(definition.submit).toBeUndefined();
  });

  it("keeps the app's own types, and its validators if a plugin has them", () => {
    const input = [
      { name: 'a', value: '1', validators: { mobile: { limit: 11, msg: 'No' } } },
      { name: 'b', type: 'city', levels: 2 },
    ];
    expect(run(input).noted).toEqual(['0.validators.mobile', '1.type']);
    expect(run(input).fields[1]).toEqual({ type: 'city', key: 'b', levels: 2 });
    const plugins = [
      { validators: { mobile: (value, { argument }) => value.length === argument } },
    ];
    expect(run(input, { plugins }).messages()).toEqual(['No']);
  });

  it('leaves out a limit or an address that cannot work, and nothing else', () => {
    const { noted, definition } = run({
      url: '/a',
      success: { msg: 'OK', url: 'javascript:back()' },
      theme: 'dark',
      fields: [{ name: 'a', validators: { minLength: { limit: 'few' }, maxLength: { msg: 'm' } } }],
    });
    expect(noted.sort()).toEqual(['fields.0', 'fields.0.validators.maxLength', 'success', 'theme']);
    expect(definition.submit).toEqual({ url: '/a', success: { message: 'OK' } });
    expect(definition.fields).toEqual([{ type: 'text', key: 'a' }]);
  });

  it('tells its format from others', () => {
    expect(recognisedBy(iwe7)).toEqual(['iwe7']);
    expect([SAMPLE, [{ name: 'a' }], { url: '/a', fields: [] }].every(iwe7.recognises)).toBeTrue();
    expect(() => importIwe7([{ key: 'a', name: 'a' }])).toThrowError(ImportError, /not an iwe7/);
  });

  it('survives damaged input', () => expect(faultAfterDamage(iwe7, SAMPLE)).toBeNull());
});
