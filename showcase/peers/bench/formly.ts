import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import {
  FieldArrayType,
  FormlyField,
  FormlyForm,
  provideFormlyCore,
  type FormlyFieldConfig,
} from '@ngx-formly/core';
import { withFormlyFieldCheckbox } from '@ngx-formly/material/checkbox';
import { withFormlyFormField } from '@ngx-formly/material/form-field';
import { withFormlyFieldInput } from '@ngx-formly/material/input';
import { withFormlyFieldSelect } from '@ngx-formly/material/select';
import { runApp, type BenchForm } from '../../bench/apps/run-app';
import { OPTIONS, shape, start, type Input, type Value } from '../../bench/apps/shapes';

const tables: Table[] = [];

/** Formly leaves the type that repeats to the app. */
@Component({
  selector: 'bench-table',
  imports: [FormlyField],
  template: `
    <table>
      @for (row of field.fieldGroup; track row) {
        <tr>
          @for (cell of row.fieldGroup; track cell) {
            <td><formly-field [field]="cell" /></td>
          }
        </tr>
      }
    </table>
  `,
})
class Table extends FieldArrayType {
  constructor() {
    super();
    tables.push(this);
  }
}

const text = ({ key, label, unless }: Input): FormlyFieldConfig => ({
  key,
  type: 'input',
  props: { label, required: true },
  ...(unless && { expressions: { hide: `model.${unless} === 'hide'` } }),
});

const FIELDS: Record<typeof shape.kind, () => FormlyFieldConfig[]> = {
  flat: () => shape.inputs.map(text),
  three: () => [
    text(shape.inputs[0]),
    {
      key: 'choice',
      type: 'select',
      props: { label: 'Choice', options: OPTIONS.map((value) => ({ value, label: value })) },
    },
    { key: 'box', type: 'checkbox', props: { label: 'Box' } },
  ],
  sections: () =>
    shape.sections.map(({ label, inputs }) => ({
      fieldGroup: [{ template: `<h2>${label}</h2>` }, ...inputs.map(text)],
    })),
  table: () => [{ key: 'rows', type: 'table', fieldArray: { fieldGroup: shape.inputs.map(text) } }],
  chain: () =>
    shape.inputs.map((input, at) => ({
      ...text(input),
      props: { label: input.label, required: true, type: 'number', readonly: at > 0 },
      ...(at > 0 && {
        expressions: { [`model.f${at}`]: `model.f${at - 1} == null ? null : model.f${at - 1} + 1` },
      }),
    })),
};

@Component({
  selector: 'bench-form',
  imports: [FormlyForm, MatButton, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <formly-form [form]="form" [fields]="fields" [model]="value()" />
      <button matButton type="submit">Submit</button>
    </form>
  `,
})
class FormlyBench implements BenchForm {
  readonly value = signal(structuredClone(start));
  protected readonly form = new FormGroup({});
  protected readonly fields = FIELDS[shape.kind]();

  setValue(value: Value): void {
    this.value.set(value);
  }

  insertRow(index: number, row: Value): void {
    tables.at(-1)!.add(index, row);
  }

  moveRow(from: number, to: number): void {
    const row = (this.value()['rows'] as Value[])[from];
    tables.at(-1)!.remove(from);
    this.insertRow(to, row);
  }
}

const own = {
  types: [{ name: 'table', component: Table }],
  validationMessages: [{ name: 'required', message: 'This field is required' }],
};
void runApp(FormlyBench, [
  provideFormlyCore([
    withFormlyFormField(),
    withFormlyFieldInput(),
    withFormlyFieldSelect(),
    withFormlyFieldCheckbox(),
    own,
  ]),
]);
