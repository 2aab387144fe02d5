import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ControlWidget, FwInnerAria, FwShell } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { NzCheckboxComponent } from 'ng-zorro-antd/checkbox';
import { AntLock } from './parts/lock';
import { AntMend } from './parts/mend';

@Component({
  selector: 'fw-ant-checkbox',
  imports: [
    ReactiveFormsModule,
    NzCheckboxComponent,
    AntLock,
    AntMend,
    FwInnerAria,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="bare">
      <label
        #box
        nz-checkbox
        fwAntLock
        fwInnerAria="input"
        [fwProps]="box"
        fwPropsExcept="nzChecked"
        [fwAntMend]="{ input: { 'aria-readonly': field.readonly() || null } }"
        [nzName]="field.model.key ?? null"
        [formControl]="control"
        ><span
          [id]="ids.label"
          [class]="field.model.classes.label"
          [class.fw-required]="field.required()"
          [class.fw-unseen]="context.inCell"
          >{{ context.name() }}</span
        ></label
      >
    </fw-shell>
  `,
})
export class AntCheckbox extends ControlWidget<boolean> {}
