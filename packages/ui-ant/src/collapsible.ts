import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFields, FwHelp, ObjectLayoutWidget } from '@formwright/core';
import type { LayoutState } from '@formwright/core/model';
import { FwErrorMark, FwFrame, FwProps } from '@formwright/core/pack';
import { NzCollapseModule } from 'ng-zorro-antd/collapse';
import { pressByKey } from './parts/capture';
import { AntMend } from './parts/mend';

@Component({
  selector: 'fw-ant-collapsible',
  imports: [NzCollapseModule, AntMend, FwErrorMark, FwFields, FwFrame, FwHelp, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nz-collapse #collapse class="fwa-container" [fwProps]="collapse">
      <nz-collapse-panel
        #panel
        [fwProps]="panel"
        fwPropsExcept="nzHeader nzCollapsible"
        [fwAntMend]="{
          ':scope > * > .ant-collapse-expand-icon': { role: null, 'aria-hidden': true },
        }"
        [nzHeader]="header"
        [nzActive]="field.expanded()"
        (nzActiveChange)="field.setExpanded($event)"
        (keydown)="press($event)"
      >
        @if (field.expanded()) {
          @if (field.help()) {
            <fw-help />
          }
          <fw-frame [heading]="false"><fw-fields [of]="field" /></fw-frame>
        }
      </nz-collapse-panel>
    </nz-collapse>
    <ng-template #header>
      <span [class]="field.model.classes.label">{{ context.name() }}</span>
      <fw-error-mark [field]="field" />
    </ng-template>
  `,
})
export class AntCollapsible extends ObjectLayoutWidget<LayoutState> {
  /** The header of a section inside this one has been pressed already. */
  protected press(event: KeyboardEvent): void {
    if (!event.defaultPrevented) pressByKey(event, '.ant-collapse-header');
  }
}
