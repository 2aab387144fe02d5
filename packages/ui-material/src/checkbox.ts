import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { ControlWidget, FwInnerAria, FwShell } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { MaterialReadonly } from './parts/readonly';

@Component({
  selector: 'fw-material-checkbox',
  imports: [ReactiveFormsModule, MatCheckbox, MaterialReadonly, FwShell, FwInnerAria, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="bare"
      ><mat-checkbox
        #box
        fwInnerAria="input"
        fwMaterialReadonly
        [id]="ids.control"
        [fwProps]="box"
        [formControl]="control"
        ><span
          [id]="ids.label"
          [class]="field.model.classes.label"
          [class.fw-required]="field.required()"
          [class.fw-unseen]="context.inCell"
          >{{ context.name() }}</span
        ></mat-checkbox
      ></fw-shell
    >
  `,
})
export class MaterialCheckbox extends ControlWidget<boolean> {}
