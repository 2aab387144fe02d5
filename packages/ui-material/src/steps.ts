import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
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
      <mat-stepper #stepper animationDuration="0ms" [fwProps]="stepper">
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
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    super();
    for (const type of ['click', 'keydown'])
      this.element.addEventListener(type, (event) => this.intercept(event), { capture: true });
    // The stepper throws for an index beyond the steps that it has rendered so far.
    afterRenderEffect(() => {
      const index = this.field.activeIndex();
      if (this.active()) untracked(() => (this.stepper().selectedIndex = index));
    });
  }

  /** A header would move the stepper at once, but the form has to allow the step first. */
  private intercept(event: Event): void {
    const own = [...this.element.querySelectorAll('mat-step-header')].filter(
      (header) => header.closest('fw-material-steps') === this.element,
    );
    const index = own.findIndex((header) => header.contains(event.target as Node));
    const { key } = event as KeyboardEvent;
    if (index < 0 || (event.type === 'keydown' && key !== 'Enter' && key !== ' ')) return;
    event.preventDefault();
    event.stopPropagation();
    void this.open(index);
  }
}
