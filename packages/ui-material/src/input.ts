import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatInput } from '@angular/material/input';
import { FwInput, InputWidget } from '@formwright/core/pack';
import { FIELD_PARTS, inFormField } from './parts/form-field';

@Component({
  selector: 'fw-material-input',
  imports: [FIELD_PARTS, ReactiveFormsModule, MatInput, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: inFormField(`
    <input
      [type]="inputType()"
      matInput
      fwInput
      fwProps
      fwMaterialControl
      [id]="ids.control"
      [placeholder]="placeholder()"
      [readonly]="field.readonly()"
      [formControl]="control"
    />
  `),
})
export class MaterialInput extends InputWidget {}
