import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwOutlet } from '@formwright/core';
import { FwErrorMark, FwFrame, FwNoProps, PanelsWidget, rove } from '@formwright/core/pack';

@Component({
  selector: 'fw-native-tabs',
  imports: [FwErrorMark, FwFrame, FwOutlet],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      <div role="tablist" class="fwn-tabs" [attr.aria-label]="field.label() || null">
        @for (panel of field.panels(); track panel.id) {
          <button
            type="button"
            role="tab"
            [id]="panel.id + '-tab'"
            [tabIndex]="panel === active() ? 0 : -1"
            [attr.aria-selected]="panel === active()"
            [attr.aria-controls]="ids.control"
            (click)="open($index)"
            (keydown)="rove($event, '[role=tab]')?.click()"
          >
            {{ title(panel) }} <fw-error-mark [field]="panel" />
          </button>
        }
      </div>
      @if (active(); as panel) {
        <div role="tabpanel" [id]="ids.control" [attr.aria-labelledby]="panel.id + '-tab'">
          <fw-outlet [field]="panel" />
        </div>
      }
    </fw-frame>
  `,
})
export class NativeTabs extends PanelsWidget {
  protected readonly rove = rove;
}
