import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MAT_TABS_CONFIG, MatTabsModule } from '@angular/material/tabs';
import { FwOutlet } from '@formwright/core';
import { FwErrorMark, FwFrame, FwProps, PanelsWidget } from '@formwright/core/pack';

@Component({
  selector: 'fw-material-tabs',
  imports: [MatTabsModule, FwErrorMark, FwFrame, FwOutlet, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      <mat-tab-group
        #tabs
        [animationDuration]="defaults?.animationDuration ?? '0ms'"
        [fwProps]="tabs"
        [aria-label]="field.label()"
        [mat-stretch-tabs]="defaults?.stretchTabs ?? false"
        [selectedIndex]="field.activeIndex()"
        (selectedIndexChange)="open($event)"
      >
        @for (panel of field.panels(); track panel.id) {
          <mat-tab>
            <ng-template mat-tab-label
              >{{ title(panel) }} <fw-error-mark [field]="panel"
            /></ng-template>
            <ng-template matTabContent><fw-outlet class="fwm-panel" [field]="panel" /></ng-template>
          </mat-tab>
        }
      </mat-tab-group>
    </fw-frame>
  `,
})
export class MaterialTabs extends PanelsWidget {
  protected readonly defaults = inject(MAT_TABS_CONFIG, { optional: true });
}
