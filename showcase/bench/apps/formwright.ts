import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { FwForm, provideFormwright } from '@formwright/core';
import { withMaterial } from '@formwright/ui-material';
import { runApp, type BenchForm } from './run-app';
import { OPTIONS, shape, start, type Input, type Value } from './shapes';

const text = ({ key, label, unless }: Input): object => ({
  type: 'text',
  key,
  label,
  required: true,
  visible: unless && `${unless} != 'hide'`,
});

const FIELDS = {
  flat: () => shape.inputs.map(text),
  three: () => [
    text(shape.inputs[0]),
    { type: 'select', key: 'choice', label: 'Choice', options: OPTIONS },
    { type: 'checkbox', key: 'box', label: 'Box' },
  ],
  sections: () =>
    shape.sections.map(({ label, inputs }) => ({
      type: 'section',
      label,
      fields: inputs.map(text),
    })),
  table: () => [
    {
      type: 'array',
      key: 'rows',
      widget: 'table',
      item: { type: 'group', fields: shape.inputs.map(text) },
    },
  ],
  chain: () =>
    shape.inputs.map((input, at) => ({
      ...text(input),
      type: 'number',
      computed: at ? `f${at - 1} + 1` : undefined,
    })),
};

@Component({
  selector: 'bench-form',
  imports: [FwForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (unbound) {
      <fw-form [definition]="definition" [value]="given()" />
    } @else {
      <fw-form [definition]="definition" [mountAll]="mountAll" [(value)]="given" />
    }
  `,
})
class FormwrightForm implements BenchForm {
  protected readonly given = signal<Value>(start);
  protected readonly unbound = location.search.includes('unbound');
  protected readonly definition = FIELDS[shape.kind]();
  protected readonly mountAll = location.search.includes('mountAll');
  private readonly shown = viewChild.required(FwForm);

  /** An app that does not bind the value asks for the field that it wants. */
  value(): Value {
    return this.unbound ? { f3: this.shown().form()!.field('f3').value() } : this.given();
  }

  setValue(value: Value): void {
    this.given.set(value);
  }

  insertRow(index: number, row: Value): void {
    this.shown().form()!.field('rows').insert(index, row);
  }

  moveRow(from: number, to: number): void {
    this.shown().form()!.field('rows').move(from, to);
  }
}

void runApp(FormwrightForm, provideFormwright(withMaterial()));
