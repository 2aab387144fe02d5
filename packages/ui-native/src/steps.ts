import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwOutlet } from '@formwright/core';
import {
  FwErrorMark,
  FwFrame,
  FwStepButtons,
  FwNoProps,
  PanelsWidget,
} from '@formwright/core/pack';

@Component({
  selector: 'fw-native-steps',
  imports: [FwErrorMark, FwFrame, FwOutlet, FwStepButtons],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      <ol class="fwn-steps">
        @for (panel of field.panels(); track panel.id) {
          <li>
            <button
              type="button"
              [class.fwn-done]="$index < field.activeIndex()"
              [attr.aria-current]="panel === active() ? 'step' : null"
              (click)="open($index)"
            >
              {{ title(panel) }} <fw-error-mark [field]="panel" />
            </button>
          </li>
        }
      </ol>
      @if (active(); as panel) {
        <fw-outlet [field]="panel" />
      }
      <fw-step-buttons />
    </fw-frame>
  `,
})
export class NativeSteps extends PanelsWidget {}
