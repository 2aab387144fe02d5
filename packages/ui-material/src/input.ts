import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatInput } from '@angular/material/input';
import { FwInput, InputWidget } from '@formwright/core/pack';
import { FIELD_END, FIELD_PARTS, FIELD_START } from './parts/form-field';

@Component({
  selector: 'fw-material-input',
  imports: [FIELD_PARTS, ReactiveFormsModule, MatInput, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    ${FIELD_START}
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
    ${FIELD_END}
  `,
})
export class MaterialInput extends InputWidget {}
