import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwOutlet } from '@formwright/core';
import { FwErrorMark, FwFrame, FwProps, FwStepButtons, PanelsWidget } from '@formwright/core/pack';
import { NzStepComponent, NzStepsComponent } from 'ng-zorro-antd/steps';
import { pressByKey } from './parts/capture';
import { AntMend } from './parts/mend';

@Component({
  selector: 'fw-ant-steps',
  imports: [
    NzStepComponent,
    NzStepsComponent,
    AntMend,
    FwErrorMark,
    FwFrame,
    FwOutlet,
    FwProps,
    FwStepButtons,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      <nz-steps
        #steps
        class="fwa-steps"
        [fwProps]="steps"
        fwPropsExcept="nzCurrent nzStartIndex"
        [nzCurrent]="field.activeIndex()"
        (nzIndexChange)="open($event)"
        (keydown)="pressByKey($event, '[role=button]')"
      >
        @for (panel of field.panels(); track panel.id) {
          <nz-step
            [nzTitle]="label"
            [fwAntMend]="{
              '.ant-steps-item-container': { 'aria-current': panel === active() ? 'step' : null },
              '.ant-steps-item-icon': { 'aria-hidden': true },
            }"
          />
          <ng-template #label>{{ title(panel) }} <fw-error-mark [field]="panel" /></ng-template>
        }
      </nz-steps>
      @if (active(); as panel) {
        <div role="group" [attr.aria-label]="title(panel)"><fw-outlet [field]="panel" /></div>
      }
      <fw-step-buttons />
    </fw-frame>
  `,
})
export class AntSteps extends PanelsWidget {
  protected readonly pressByKey = pressByKey;
}
