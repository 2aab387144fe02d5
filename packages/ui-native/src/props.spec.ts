import { TestBed } from '@angular/core/testing';
import { FwForm, provideFormwright } from '@formwright/core';
import { withNative } from '@formwright/ui-native';

async function show(field, options?) {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [provideFormwright(withNative(options))],
  });
  const fixture = TestBed.createComponent(FwForm);
  fixture.componentRef.setInput('definition', [{ key: 'a', ...field }]);
  await fixture.whenStable();
  return { fixture, control: fixture.nativeElement.querySelector('input, textarea, select') };
}

describe('the native pack', () => {
  for (const type of [
    'text',
    'number',
    'textarea',
    'date',
    'time',
    'color',
    'checkbox',
    'select',
    'slider',
    'autocomplete',
    'tags',
  ]) {
    it(`sets harmless attributes of ${type} from props, and nothing else`, async () => {
      const props = {
        native: { title: 'Mine', formaction: '/x', style: 'display: none' },
        ant: { lang: 'fr' },
      };
      const { control } = await show({ type, props, ...(type === 'select' && { options: ['x'] }) });
      expect(
        ['title', 'formaction', 'style', 'lang'].map((name) => control.getAttribute(name)),
      ).toEqual(['Mine', null, null, null]);
    });
  }

  it('takes an attribute away again with the mode that set it', async () => {
    const { fixture, control } = await show({
      type: 'text',
      modes: { wide: { props: { native: { size: 40 } } } },
    });
    const sizeIn = async (mode) => {
      fixture.componentRef.setInput('mode', mode);
      await fixture.whenStable();
      return control.getAttribute('size');
    };
    expect([await sizeIn('wide'), await sizeIn('usual')]).toEqual(['40', null]);
  });

  for (const [preset, input, button] of [
    ['bootstrap', 'form-control', 'btn-primary'],
    ['foundation', 'fwn-flush', 'button'],
  ]) {
    it(`uses the classes of ${preset}`, async () => {
      const { fixture, control } = await show({ type: 'text' }, { preset });
      expect(control).toHaveClass(input);
      expect(fixture.nativeElement.querySelector('[type=submit]')).toHaveClass(button);
    });
  }
});
