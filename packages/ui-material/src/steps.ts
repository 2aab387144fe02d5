import {
  ChangeDetectionStrategy,
  Component,
  afterRenderEffect,
  untracked,
  viewChild,
} from '@angular/core';
import { MatStepper, MatStepperModule } from '@angular/material/stepper';
import { FwIcon, FwOutlet } from '@formwright/core';
import { FwErrorMark, FwFrame, FwProps, FwStepButtons, PanelsWidget } from '@formwright/core/pack';

@Component({
  selector: 'fw-material-steps',
  imports: [MatStepperModule, FwErrorMark, FwFrame, FwIcon, FwOutlet, FwProps, FwStepButtons],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      <mat-stepper
        #stepper
        animationDuration="0ms"
        [fwProps]="stepper"
        (selectionChange)="ask($event.selectedIndex)"
      >
        <ng-template matStepperIcon="edit"><fw-icon name="check" /></ng-template>
        <ng-template matStepperIcon="done"><fw-icon name="check" /></ng-template>
        @for (panel of field.panels(); track panel.id) {
          <mat-step [completed]="$index < field.activeIndex()">
            <ng-template matStepLabel
              >{{ title(panel) }} <fw-error-mark [field]="panel"
            /></ng-template>
            @if (panel === active()) {
              <fw-outlet class="fwm-panel" [field]="panel" />
            }
          </mat-step>
        }
      </mat-stepper>
      <fw-step-buttons />
    </fw-frame>
  `,
})
export class MaterialSteps extends PanelsWidget {
  private readonly stepper = viewChild.required(MatStepper);

  constructor() {
    super();
    // The stepper throws for an index beyond the steps that it has rendered so far.
    afterRenderEffect(() => {
      this.active();
      this.field.activeIndex();
      untracked(() => this.show());
    });
  }

  /** A click on a header has already moved the stepper, which goes back if the step is refused. */
  protected async ask(index: number): Promise<void> {
    if (index === this.field.activeIndex()) return;
    await this.open(index);
    this.show();
  }

  private show(): void {
    if (this.active()) this.stepper().selectedIndex = this.field.activeIndex();
  }
}
