import '@angular/compiler';
import {
  Component,
  createComponent,
  DOCUMENT,
  provideZonelessChangeDetection,
  type ApplicationRef,
  type ComponentRef,
} from '@angular/core';
import { FormGroup } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import {
  FieldArrayType,
  FieldType,
  FieldWrapper,
  FormlyField,
  FormlyForm,
  provideFormlyCore,
  type FormlyFieldConfig,
} from '@ngx-formly/core';
import { parseHTML } from 'linkedom';

/** An input or an array that the user can change now. */
export interface Target {
  readonly path: readonly string[];
  readonly field: FormlyFieldConfig;
}

const INPUTS =
  'input textarea checkbox radio select string number integer boolean enum multicheckbox datepicker toggle slider formly-template';
const { document } = parseHTML('<!doctype html><html><head></head><body></body></html>');
Object.assign(globalThis, { document });

const arrays = new WeakMap<FormlyFieldConfig, FieldArrayType>();

// A theme only binds a control to an element, so these stand in for one. All logic is in the core.
const Input = Component({ selector: 'peer-input', template: '' })(class extends FieldType {});
const Repeat = Component({
  selector: 'peer-repeat',
  imports: [FormlyField],
  template: '@for (row of field.fieldGroup; track row) { <formly-field [field]="row" /> }',
})(
  class extends FieldArrayType {
    ngOnInit(): void {
      arrays.set(this.field, this);
    }
  },
);
const Panel = Component({ selector: 'peer-panel', template: '<ng-container #fieldComponent />' })(
  class extends FieldWrapper {},
);

/** @param resetFieldOnHide - False is the default of version 5, and true that of later ones. */
export function startFormly(resetFieldOnHide: boolean): Promise<ApplicationRef> {
  const types = INPUTS.split(' ').map((name) => ({ name, component: Input }));
  return createApplication({
    providers: [
      provideZonelessChangeDetection(),
      { provide: DOCUMENT, useValue: document },
      provideFormlyCore({
        types: [...types, { name: 'repeat', component: Repeat }],
        wrappers: ['form-field', 'panel'].map((name) => ({ name, component: Panel })),
        extras: { resetFieldOnHide },
      }),
    ],
  });
}

/** A rendered `<formly-form>`. */
export class RealForm {
  private readonly group = new FormGroup({});
  private readonly view: ComponentRef<FormlyForm>;

  constructor(app: ApplicationRef, fields: unknown, model: unknown, formState: unknown) {
    this.view = createComponent(FormlyForm, { environmentInjector: app.injector });
    this.view.setInput('form', this.group);
    const inputs = JSON.parse(JSON.stringify({ model, options: { formState }, fields })) as object;
    for (const [name, value] of Object.entries(inputs)) this.view.setInput(name, value);
    this.render();
  }

  /** The model as it would be sent. */
  value(): unknown {
    return JSON.parse(JSON.stringify(this.view.instance.model));
  }

  valid(): boolean {
    return !this.group.invalid;
  }

  targets(): Target[] {
    const collect = (field: FormlyFieldConfig, outer: readonly string[]): Target[] => {
      if (field.hide) return [];
      const path = [...outer, ...keyPath(field)];
      const inner = field.fieldGroup?.flatMap((it) => collect(it, path)) ?? [];
      const isInput = path.length > outer.length && field.type && !field.fieldGroup;
      const open = field.fieldArray
        ? !field.props?.disabled
        : isInput && field.formControl?.enabled;
      return open ? [{ path, field }, ...inner] : inner;
    };
    return this.view.instance.fields.flatMap((field) => collect(field, []));
  }

  set({ field }: Target, value: unknown): void {
    field.formControl!.setValue(structuredClone(value));
    this.render();
  }

  insert({ field }: Target, index: number): void {
    arrays.get(field)!.add(index);
    this.render();
  }

  remove({ field }: Target, index: number): void {
    arrays.get(field)!.remove(index);
    this.render();
  }

  destroy(): void {
    this.view.destroy();
  }

  private render(): void {
    this.view.changeDetectorRef.detectChanges();
  }
}

function keyPath({ key }: FormlyFieldConfig): string[] {
  const steps = typeof key === 'string' ? key.split(/[.[\]]/).filter(Boolean) : [key ?? []].flat();
  return steps.map(String);
}
