import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FwOutlet } from '@formwright/core';
import { FwErrorMark, FwFrame, injectProps, PanelsWidget } from '@formwright/core/pack';
import { TabsModule } from 'primeng/tabs';
import { PrimeMirror } from '../parts/mirror';

@Component({
  selector: 'fw-primeng-tabs',
  imports: [FwErrorMark, FwFrame, FwOutlet, PrimeMirror, TabsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      <p-tabs
        [scrollable]="prop('scrollable', true)"
        [showNavigators]="prop('showNavigators', true)"
        [selectOnFocus]="prop('selectOnFocus', true)"
        [tabindex]="prop('tabindex', 0)"
        [value]="active()?.id"
        (valueChange)="follow($event)"
      >
        <p-tablist fwpMirror [pt]="parts()">
          @for (panel of field.panels(); track panel.id) {
            <p-tab [value]="panel.id">{{ title(panel) }} <fw-error-mark [field]="panel" /></p-tab>
          }
        </p-tablist>
        <p-tabpanels>
          @for (panel of field.panels(); track panel.id) {
            <p-tabpanel [value]="panel.id">
              @if (panel === active()) {
                <fw-outlet [field]="panel" />
              }
            </p-tabpanel>
          }
        </p-tabpanels>
      </p-tabs>
    </fw-frame>
  `,
})
export class PrimeTabs extends PanelsWidget {
  protected readonly prop = injectProps();

  protected readonly parts = computed((): object => ({
    tabList: { 'aria-label': this.field.label() || null },
    prevButton: { 'aria-label': this.field.message('previous') },
    nextButton: { 'aria-label': this.field.message('next') },
  }));

  protected follow(id: unknown): void {
    void this.open(this.field.panels().findIndex((panel) => panel.id === id));
  }
}
