import { ChangeDetectionStrategy, ChangeDetectorRef, Component, inject } from '@angular/core';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { runApp, type BenchForm } from './run-app';
import { OPTIONS, shape, start, type Value } from './shapes';

function groupOf(value: Value): FormGroup {
  const controls = shape.inputs.map(({ key }) => [
    key,
    new FormControl(value[key] ?? null, Validators.required),
  ]);
  return new FormGroup(Object.fromEntries(controls) as Record<string, FormControl>);
}

/** Reactive Forms, as one would write them without a library. */
@Component({
  selector: 'bench-form',
  imports: [ReactiveFormsModule, MatButton, MatCheckbox, MatInputModule, MatSelectModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './hand.html',
})
class HandForm implements BenchForm {
  protected readonly shape = shape;
  protected readonly options = OPTIONS;
  protected readonly rows = new FormArray(((start['rows'] ?? []) as Value[]).map(groupOf));
  protected readonly form: FormGroup =
    shape.kind === 'table' ? new FormGroup({ rows: this.rows }) : groupOf(start);
  protected readonly sections =
    shape.kind === 'sections' ? shape.sections : [{ label: '', inputs: shape.inputs }];
  private readonly view = inject(ChangeDetectorRef);

  constructor() {
    const { form } = this;
    if (shape.kind === 'three') {
      form.addControl('choice', new FormControl(null));
      form.addControl('box', new FormControl(false));
    }
    for (const { key, unless } of shape.inputs) {
      const control = form.controls[key];
      form.controls[unless ?? '']?.valueChanges.subscribe((text) => {
        if (control.disabled !== (text === 'hide'))
          control[text === 'hide' ? 'disable' : 'enable']();
      });
    }
    if (shape.kind !== 'chain') return;
    form.controls['f0'].valueChanges.subscribe((first) => {
      form.patchValue(
        Object.fromEntries(
          shape.inputs.slice(1).map(({ key }, at) => [key, Number(first) + at + 1]),
        ),
      );
    });
  }

  value(): Value {
    return this.form.value as Value;
  }

  setValue(value: Value): void {
    this.form.setValue(value);
    this.view.markForCheck();
  }

  insertRow(index: number, row: Value): void {
    this.rows.insert(index, groupOf(row));
    this.view.markForCheck();
  }

  moveRow(from: number, to: number): void {
    const row = this.rows.at(from);
    this.rows.removeAt(from, { emitEvent: false });
    this.rows.insert(to, row);
    this.view.markForCheck();
  }
}

void runApp(HandForm);
