import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatInput } from '@angular/material/input';
import type { ControlState, TextModel } from '@formwright/core/model';
import { FwInput, InputWidget } from '@formwright/core/pack';
import { FIELD_PARTS, inFormField } from './parts/form-field';

@Component({
  selector: 'fw-material-textarea',
  imports: [FIELD_PARTS, ReactiveFormsModule, MatInput, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: inFormField(`
    <textarea
      [rows]="field.model.rows ?? 3"
      matInput
      fwInput
      fwProps
      fwMaterialControl
      [id]="ids.control"
      [placeholder]="placeholder()"
      [readonly]="field.readonly()"
      [formControl]="control"
    ></textarea>
  `),
})
export class MaterialTextarea extends InputWidget<ControlState<TextModel>> {}
