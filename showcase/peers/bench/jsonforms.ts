import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { JsonFormsModule } from '@jsonforms/angular';
import {
  angularMaterialRenderers,
  JsonFormsAngularMaterialModule,
} from '@jsonforms/angular-material';
import type { JsonSchema, UISchemaElement } from '@jsonforms/core';
import { runApp, type BenchForm } from '../../bench/apps/run-app';
import { OPTIONS, shape, start, type Input, type Value } from '../../bench/apps/shapes';

const chain = shape.kind === 'chain';
const record = {
  type: 'object',
  properties: Object.fromEntries(
    shape.inputs.map(({ key, label }) => [
      key,
      { type: chain ? 'number' : 'string', title: label },
    ]),
  ),
  required: shape.inputs.map(({ key }) => key),
};
const scope = (key: string): string => `#/properties/${key}`;
const control = ({ key, unless }: Pick<Input, 'key' | 'unless'>): object => ({
  type: 'Control',
  scope: scope(key),
  ...(unless && {
    rule: {
      effect: 'HIDE',
      condition: { scope: scope(unless), schema: { const: 'hide' }, failWhenUndefined: true },
    },
  }),
});

const flat = (): [object, object[]] => [record, shape.inputs.map(control)];
const FORMS: Record<typeof shape.kind, () => [schema: object, elements: object[]]> = {
  flat,
  chain: flat,
  three: () => [
    {
      ...record,
      properties: {
        ...record.properties,
        choice: { type: 'string', enum: OPTIONS },
        box: { type: 'boolean' },
      },
    },
    ['f0', 'choice', 'box'].map((key) => control({ key })),
  ],
  sections: () => [
    record,
    shape.sections.map(({ label, inputs }) => ({
      type: 'Group',
      label,
      elements: inputs.map(control),
    })),
  ],
  table: () => [
    { type: 'object', properties: { rows: { type: 'array', items: record } } },
    [control({ key: 'rows' })],
  ],
};

@Component({
  selector: 'bench-form',
  imports: [JsonFormsModule, JsonFormsAngularMaterialModule, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <jsonforms
      [data]="value()"
      [schema]="schema"
      [uischema]="uischema"
      [renderers]="renderers"
      (dataChange)="changed($event)"
    />
    <button matButton type="submit">Submit</button>
  `,
})
class JsonFormsBench implements BenchForm {
  readonly value = signal(start);
  private readonly parts = FORMS[shape.kind]();
  protected readonly schema = this.parts[0] as JsonSchema;
  protected readonly uischema = {
    type: 'VerticalLayout',
    elements: this.parts[1],
  } as UISchemaElement;
  protected readonly renderers = angularMaterialRenderers;

  setValue(value: Value): void {
    this.value.set(value);
  }

  insertRow(index: number, row: Value): void {
    this.editRows((rows) => rows.splice(index, 0, row));
  }

  moveRow(from: number, to: number): void {
    this.editRows((rows) => rows.splice(to, 0, ...rows.splice(from, 1)));
  }

  /** JSON Forms computes nothing, so the app does. */
  protected changed(value: Value): void {
    const stale = chain && value['f0'] !== this.value()['f0'];
    this.value.set(
      stale
        ? Object.fromEntries(shape.inputs.map(({ key }, at) => [key, Number(value['f0']) + at]))
        : value,
    );
  }

  private editRows(edit: (rows: Value[]) => void): void {
    const rows = [...(this.value()['rows'] as Value[])];
    edit(rows);
    this.value.set({ rows });
  }
}

void runApp(JsonFormsBench);
