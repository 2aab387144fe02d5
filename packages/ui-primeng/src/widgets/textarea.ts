import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import type { ControlState, TextModel } from '@formwright/core/model';
import { FwInput, FwProps, InputWidget } from '@formwright/core/pack';
import { Textarea } from 'primeng/textarea';
import { injectLook } from '../parts/look';
import { BOX } from '../parts/markup';

@Component({
  selector: 'fw-primeng-textarea',
  imports: [FwInput, FwProps, FwShell, ReactiveFormsModule, Textarea],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <textarea
        [rows]="field.model.rows ?? 3"
        pTextarea
        ${BOX}
        [autoResize]="look.prop('autoResize', false)"
      ></textarea>
    </fw-shell>
  `,
})
export class PrimeTextarea extends InputWidget<ControlState<TextModel>> {
  protected readonly look = injectLook();
}
