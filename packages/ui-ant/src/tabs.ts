import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FwOutlet } from '@formwright/core';
import { FwErrorMark, FwFrame, FwProps, PanelsWidget } from '@formwright/core/pack';
import { NzTabComponent, NzTabsComponent } from 'ng-zorro-antd/tabs';
import { injectKit } from './parts/kit';
import { AntMend, type Attributes } from './parts/mend';

@Component({
  selector: 'fw-ant-tabs',
  imports: [NzTabComponent, NzTabsComponent, AntMend, FwErrorMark, FwFrame, FwOutlet, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      <nz-tabs
        #tabs
        nzDestroyInactiveTabPane
        [fwProps]="tabs"
        fwPropsExcept="nzSelectedIndex nzLinkRouter nzHideAll nzDestroyInactiveTabPane"
        [fwAntMend]="mends()"
        [nzAnimated]="{ inkBar: true, tabPane: false }"
        [nzIndicator]="kit.prop('nzIndicator', undefined)"
        [nzSelectedIndex]="field.activeIndex()"
        (nzSelectedIndexChange)="open($event)"
      >
        @for (panel of field.panels(); track panel.id) {
          <nz-tab [nzTitle]="label">
            <ng-template #label>{{ title(panel) }} <fw-error-mark [field]="panel" /></ng-template>
            @if (panel === active()) {
              <fw-outlet [field]="panel" />
            }
          </nz-tab>
        }
      </nz-tabs>
    </fw-frame>
  `,
})
export class AntTabs extends PanelsWidget {
  protected readonly kit = injectKit();
  /** The kit gives a tab and its panel the same id. */
  protected readonly mends = computed((): Record<string, Attributes> => {
    // The kit draws new tabs and a new panel when these change.
    this.field.panels();
    this.field.activeIndex();
    return {
      ':scope > nz-tabs-nav [role=tablist]': { 'aria-label': this.field.label() || null },
      ':scope > nz-tabs-nav [role=tab]': { 'aria-controls': this.ids.control },
      ':scope > * > * > [role=tabpanel]': { id: this.ids.control },
    };
  });
}
