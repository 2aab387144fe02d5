import { signal } from '@angular/core';
import { de } from '@formwright/core/locales/de';
import { en } from '@formwright/core/locales/en';
import { es } from '@formwright/core/locales/es';
import { fr } from '@formwright/core/locales/fr';
import { ja } from '@formwright/core/locales/ja';
import { zhCN } from '@formwright/core/locales/zh-CN';
import { zhTW } from '@formwright/core/locales/zh-TW';
import { brief, formOf, group, number, text } from './support';

const messages = (form) => form.errors().map((error) => error.message);

describe('shown errors', () => {
  const definition = [text('a', { required: true }), group('g', [text('b', { required: true })])];
  const shown = (form) => [['a'], ['g', 'b']].map((path) => form.field(path).shownErrors().length);

  it('are none on a blank form, and appear after blur or submit', async () => {
    const form = formOf(definition);
    expect(shown(form)).toEqual([0, 0]);
    form.field('a').blur();
    expect(shown(form)).toEqual([1, 0]);
    await form.submit();
    expect(shown(form)).toEqual([1, 1]);
  });

  it('include the server’s at once, each until its field is edited', () => {
    const form = formOf(definition, { value: { a: 'x', g: { b: 'y' } } });
    form.setErrors(
      [['a'], ['g', 'b'], ['gone', 1]].map((path) => ({ path, type: 'server', message: 'No' })),
    );
    expect([shown(form), brief(form.root.shownErrors())]).toEqual([[1, 1], ['gone.1:server']]);
    form.field('a').setValue('z');
    expect(brief(form.errors())).toEqual(['g.b:server']);
  });
});

describe('messages', () => {
  const plugins = [de, es, fr, ja, zhCN, zhTW];

  it('follow a change of language at once, without validating again', () => {
    const odd = jasmine.createSpy().and.returnValue(false);
    const form = formOf([text('a', { default: 'x', minLength: 2, validators: ['odd'] })], {
      plugins: [de, { validators: { odd } }],
    });
    expect(messages(form)).toEqual(['Enter at least 2 characters', 'This value is not valid']);
    form.configure({ locale: 'de-AT' });
    expect(messages(form)).toEqual([
      'Geben Sie mindestens 2 Zeichen ein',
      'Dieser Wert ist ungültig',
    ]);
    expect(odd).toHaveBeenCalledTimes(1);
  });

  it('are found by language and script, and fall back on English', () => {
    const required = (locale) =>
      messages(formOf([text('a', { required: true })], { plugins, locale }))[0];
    expect(['zh', 'zh-Hans-SG', 'zh-HK', 'zh_TW', 'es-MX', 'pt', '!!'].map(required)).toEqual([
      '此项为必填项',
      '此项为必填项',
      '此欄位為必填',
      '此欄位為必填',
      'Este campo es obligatorio',
      'This field is required',
      'This field is required',
    ]);
  });

  for (const plugin of plugins) {
    const [[locale, catalog]] = Object.entries(plugin.messages);
    it(`are complete in ${locale}, and name the limit wherever English does`, () => {
      const shape = (all) =>
        Object.entries(all).map(([name, message]) => [name, message.includes('$limit')]);
      expect(shape(catalog)).toEqual(jasmine.arrayWithExactContents(shape(en.messages.en)));
      const { root } = formOf([], { plugins: [plugin], locale });
      expect(Object.keys(catalog).filter((name) => root.message(name).includes('{{'))).toEqual([]);
    });
  }

  it('write limits as the locale does', () => {
    const form = formOf(
      [
        number('n', { min: 1.5, default: 0 }),
        { type: 'date', key: 'd', min: '2020-01-31', default: '2019-01-01' },
      ],
      { plugins, locale: 'de' },
    );
    expect(messages(form)).toEqual([
      'Geben Sie mindestens 1,5 ein',
      'Wählen Sie 31.01.2020 oder später',
    ]);
  });

  it('come from the rule, then the field, and can use $label, $limit and other fields', () => {
    const form = formOf([
      text('who', { default: 'Ada' }),
      text('a', {
        label: 'Code',
        default: 'x',
        minLength: 3,
        messages: { minLength: '{{ $label }} needs {{ $limit }}, {{ who }}', pattern: 'unused' },
        validators: [{ type: 'pattern', value: '\\d', message: { de: 'Ziffer', en: 'Digit' } }],
      }),
    ]);
    expect(messages(form)).toEqual(['Code needs 3, Ada', 'Digit']);
  });

  it('go through the app’s translator, and follow the signals that it reads', () => {
    const words = signal({});
    const translate = (key) => words()[key] ?? key;
    const form = formOf([text('a', { label: 'name.label', default: 'x', minLength: 2 })], {
      translate,
    });
    expect(messages(form)).toEqual(['Enter at least 2 characters']);
    words.set({ 'name.label': 'Nimi', 'formwright.minLength': '{{ $label }}: {{ $limit }}' });
    expect([form.field('a').label(), messages(form)]).toEqual(['Nimi', ['Nimi: 2']]);
  });
});

describe('texts', () => {
  const label = (given, options?) =>
    formOf([text('a'), text('b', { label: given })], options)
      .field('b')
      .label();

  it('are picked by locale, then English, then the first', () => {
    const picks = [
      [{ en: 'E', 'zh-CN': 'C' }, 'zh'],
      [{ de: 'D', en: 'E' }, 'fr'],
      [{ de: 'D', ja: 'J' }, 'fr'],
    ];
    expect(picks.map(([given, locale]) => label(given, { locale }))).toEqual(['C', 'E', 'D']);
  });

  it('treat what data puts into them as text', () => {
    expect(label('Hi {{ a }}', { value: { a: '{{ 1 + 1 }}<b>' } })).toBe('Hi {{ 1 + 1 }}<b>');
  });

  it('can hold braces', () => {
    expect([label("{{ '{{x}}' }}"), label('open {{ only'), label('[{{ a }}]')]).toEqual([
      '{{x}}',
      'open {{ only',
      '[]',
    ]);
  });
});
