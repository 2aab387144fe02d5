import {
  Component,
  ErrorHandler,
  forwardRef,
  inject,
  Injectable,
  input,
  NgModule,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NG_VALUE_ACCESSOR, ReactiveFormsModule } from '@angular/forms';
import {
  ControlWidget,
  FORM_MODEL_MAP,
  FwAria,
  FwForm,
  FwShell,
  provideFormwright,
  WidgetRegistry,
  withPlugin,
} from '@formwright/core';
import { ControlModel, type ControlState } from '@formwright/core/model';
import { checkConformance, describeConformance } from '@formwright/core/testing';
import { withMaterial } from '@formwright/ui-material';
import { FormwrightNativeModule, withNative } from '@formwright/ui-native';
import { mount, text } from '../test/mount';

@Injectable({ providedIn: 'root' })
class Banks {
  prefixOf = (country) => `${country}-`;
}

class IbanModel extends ControlModel {
  prefixText;
  constructor(read) {
    super(read);
    this.prefixText = inject(Banks).prefixOf(read.string('country'));
  }
}

@Component({
  imports: [ReactiveFormsModule, FwShell, FwAria],
  template:
    '<fw-shell><input fwAria [title]="field.model.prefixText" [readOnly]="field.readonly()" [formControl]="control" /></fw-shell>',
})
class IbanWidget extends ControlWidget<string, ControlState<IbanModel>> {}

/** It never reads the value back, ignores disabled, and ties nothing to its input. */
@Component({
  imports: [FwShell],
  template: '<fw-shell><input #box (input)="enter(box.value)" /></fw-shell>',
})
class BrokenWidget extends ControlWidget {}

@Component({
  providers: [
    { provide: NG_VALUE_ACCESSOR, multi: true, useExisting: forwardRef(() => PlainAccessor) },
  ],
  template:
    '<input #box [size]="width()" [value]="value()" [disabled]="off()" (input)="value.set(box.value); changed(box.value)" />',
})
class PlainAccessor {
  width = input(10);
  value = signal('');
  off = signal(false);
  changed;
  writeValue = (value) => this.value.set(value ?? '');
  registerOnChange = (changed) => (this.changed = changed);
  registerOnTouched = () => undefined;
  setDisabledState = (off) => this.off.set(off);
}

const models = { iban: (read) => new IbanModel(read) };
const withWidget = (iban) => [
  provideFormwright(withNative(), withPlugin({ models, widgets: { iban } })),
];
const cases = [{ field: { type: 'iban', country: 'DE' }, value: 'DE89', answer: 'DE89' }];

@Component({
  selector: 'test-host',
  imports: [FwForm],
  template: '<fw-form [definition]="definition()" />',
})
class Host {
  definition = signal<unknown>([text('A')]);
}

@Component({
  selector: 'test-inner',
  imports: [Host],
  providers: [provideFormwright(withMaterial())],
  template: '<test-host />',
})
class Inner {}

@Component({ imports: [Host, Inner], template: '<test-host /><test-inner />' })
class TwoPacks {}

// eslint-disable-next-line @angular-eslint/prefer-standalone -- this is what is being tested
@Component({ standalone: false, template: '<fw-form [definition]="json" />' })
class Declared {
  json = [text('A')];
}

@NgModule({ imports: [FormwrightNativeModule], declarations: [Declared] })
class AppModule {}

describe('extending Formwright', () => {
  it('revives a model that injects a service, in a row that is added later', async () => {
    const definition = [
      { type: 'array', key: 'rows', item: { type: 'iban', label: 'IBAN', country: 'DE' } },
    ];
    const providers = [
      { provide: FORM_MODEL_MAP, multi: true, useValue: models },
      provideFormwright(withPlugin({ widgets: { iban: async () => IbanWidget } })),
    ];
    const { page, form, element } = await mount(Host, { definition }, providers);
    await page.press('Add');
    await page.fill({ IBAN: 'DE89' });
    expect([
      form().value(),
      element.querySelector('input')!.title,
      JSON.stringify(form().model),
    ]).toEqual([{ rows: ['DE89'] }, 'DE-', JSON.stringify(definition)]);
  });

  it('lets FORM_MODEL_MAP replace a built-in type', async () => {
    const { form } = await mount(Host, {}, [
      { provide: FORM_MODEL_MAP, multi: true, useValue: { text: models.iban } },
    ]);
    expect(form().field('a').model).toBeInstanceOf(IbanModel);
  });

  it('says when there is no widget, and follows the registry when one arrives', async () => {
    const definition = [{ type: 'iban', key: 'a', label: 'A', default: 'kept' }];
    const { element, read } = await mount(Host, { definition }, [
      provideFormwright(withPlugin({ models })),
    ]);
    const registry = TestBed.inject(WidgetRegistry);
    expect([element.innerText, registry.has('iban'), registry.get('iban')]).toEqual([
      jasmine.stringContaining('no widget is registered'),
      false,
      undefined,
    ]);
    registry.setDefault(PlainAccessor);
    expect([await read('A'), element.querySelector('input')!.size, registry.has('iban')]).toEqual([
      'kept',
      10,
      false,
    ]);
    registry.register('iban', IbanWidget);
    expect([await read('A'), element.querySelector('input')!.title]).toEqual([
      'kept',
      'undefined-',
    ]);
  });

  it('loads only the widgets that are used, each once', async () => {
    const [used, unused] = [0, 1].map(() => jasmine.createSpy().and.resolveTo(PlainAccessor));
    await mount(Host, { definition: [text('A'), text('B')] }, [
      provideFormwright(withPlugin({ widgets: { text: used, date: unused } })),
    ]);
    expect([used.calls.count(), unused.calls.count()]).toEqual([1, 0]);
  });

  it('shows a widget that fails to load in its place, and keeps the rest', async () => {
    const errors = { handleError: jasmine.createSpy() };
    const widgets = { late: () => Promise.reject(new Error('offline.')) };
    const definition = [text('A', { widget: 'late', default: 'kept' }), text('B')];
    const { element, page, form } = await mount(Host, { definition }, [
      { provide: ErrorHandler, useValue: errors },
      provideFormwright(withPlugin({ widgets })),
    ]);
    await page.fill({ B: 'b' });
    expect([element.innerText, form().value(), errors.handleError.calls.count()]).toEqual([
      jasmine.stringContaining('cannot be shown: offline. Its value is kept.'),
      { a: 'kept', b: 'b' },
      1,
    ]);
  });

  it("sets a plain accessor's inputs from props", async () => {
    const { element } = await mount(
      Host,
      { definition: [text('A', { props: { native: { width: 33 } } })] },
      [provideFormwright(withPlugin({ widgets: { text: PlainAccessor } }))],
    );
    expect(element.querySelector('input')!.size).toBe(33);
  });

  it('lets two packs share a page', async () => {
    const { element } = await mount(TwoPacks);
    expect(
      [...element.querySelectorAll('input')].map((box) => box.closest('mat-form-field') !== null),
    ).toEqual([false, true]);
  });

  it('works from an NgModule, and says so when there is no pack', async () => {
    expect(() => TestBed.createComponent(Host)).toThrowError(/no UI pack.*withNative/);
    const fixture = TestBed.resetTestingModule()
      .configureTestingModule({ imports: [AppModule] })
      .createComponent(Declared);
    await fixture.whenStable();
    expect(fixture.nativeElement.querySelector('label').textContent).toBe('A');
  });

  it('has a conformance suite that catches a broken widget', async () => {
    const failures = await checkConformance({ providers: withWidget(BrokenWidget), cases });
    expect(failures.map((failure) => failure.check)).toEqual([
      'shows the value that it is given',
      'follows a reset, every time',
      'shows its value again after being hidden',
      'can be disabled, and enabled again',
      'can be read-only',
      'ties its label, hint and error to the element with focus',
    ]);
  });
});

describeConformance('a custom widget', { providers: withWidget(IbanWidget), cases });
describeConformance('a plain accessor', { providers: withWidget(PlainAccessor), cases });
