import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ControlWidget, FwInnerAria, FwShell } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { NzSwitchComponent } from 'ng-zorro-antd/switch';
import { AntLock } from './parts/lock';
import { AntMend } from './parts/mend';

@Component({
  selector: 'fw-ant-switch',
  imports: [
    ReactiveFormsModule,
    NzSwitchComponent,
    AntLock,
    AntMend,
    FwInnerAria,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="bare">
      <div class="fwa-switch">
        <nz-switch
          #toggle
          fwAntLock
          [fwAntMend]="{
            button: {
              role: 'switch',
              'aria-checked': field.shown() === true,
              'aria-readonly': field.readonly() || null,
            },
          }"
          fwInnerAria="button"
          [fwProps]="toggle"
          fwPropsExcept="nzControl"
          [formControl]="control"
        />
        <label
          [id]="ids.label"
          [for]="ids.control"
          [class]="field.model.classes.label"
          [class.fw-required]="field.required()"
          [class.fw-unseen]="context.inCell"
          >{{ context.name() }}</label
        >
      </div>
    </fw-shell>
  `,
})
export class AntSwitch extends ControlWidget<boolean> {}
