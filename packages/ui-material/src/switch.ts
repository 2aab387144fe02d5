import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { ControlWidget, FwInnerAria, FwShell } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { MaterialReadonly } from './parts/readonly';

@Component({
  selector: 'fw-material-switch',
  imports: [ReactiveFormsModule, MatSlideToggle, MaterialReadonly, FwShell, FwInnerAria, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="bare"
      ><mat-slide-toggle
        #toggle
        fwInnerAria="button"
        fwMaterialReadonly
        [id]="ids.control"
        [fwProps]="toggle"
        [formControl]="control"
        ><span
          [id]="ids.label"
          [class]="field.model.classes.label"
          [class.fw-required]="field.required()"
          [class.fw-unseen]="context.inCell"
          >{{ context.name() }}</span
        ></mat-slide-toggle
      ></fw-shell
    >
  `,
})
export class MaterialSwitch extends ControlWidget<boolean> {}
