import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwOutlet } from '@formwright/core';
import {
  FwErrorMark,
  FwFrame,
  FwStepButtons,
  injectProps,
  PanelsWidget,
} from '@formwright/core/pack';
import { StepperModule } from 'primeng/stepper';

/** The headers are the widget's own buttons: the kit's would move on before a step is validated. */
@Component({
  selector: 'fw-primeng-steps',
  imports: [FwErrorMark, FwFrame, FwOutlet, FwStepButtons, StepperModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      <p-stepper
        [value]="field.activeIndex() + 1"
        [linear]="prop('linear', false)"
        [pt]="{ root: { role: 'list' } }"
      >
        <p-step-list>
          @for (panel of field.panels(); track panel.id; let index = $index) {
            <p-step #step [value]="index + 1" [pt]="{ root: { role: 'listitem' } }">
              <ng-template #content>
                <button
                  type="button"
                  class="p-step-header"
                  [disabled]="step.isStepDisabled()"
                  [attr.aria-current]="panel === active() ? 'step' : null"
                  (click)="open(index)"
                >
                  <span class="p-step-number">{{ index + 1 }}</span>
                  <span class="p-step-title"
                    >{{ title(panel) }} <fw-error-mark [field]="panel"
                  /></span>
                </button>
              </ng-template>
            </p-step>
          }
        </p-step-list>
      </p-stepper>
      @if (active(); as panel) {
        <div role="group" [attr.aria-label]="title(panel)"><fw-outlet [field]="panel" /></div>
      }
      <fw-step-buttons />
    </fw-frame>
  `,
})
export class PrimeSteps extends PanelsWidget {
  protected readonly prop = injectProps();
}
