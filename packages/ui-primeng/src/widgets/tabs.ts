import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FwOutlet } from '@formwright/core';
import { FwErrorMark, FwFrame, PanelsWidget } from '@formwright/core/pack';
import { TabsModule } from 'primeng/tabs';

@Component({
  selector: 'fw-primeng-tabs',
  imports: [FwErrorMark, FwFrame, FwOutlet, TabsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let props = context.props();
    <fw-frame>
      <p-tabs
        [scrollable]="props['scrollable'] !== false"
        [showNavigators]="props['showNavigators'] !== false"
        [selectOnFocus]="props['selectOnFocus'] !== false"
        [value]="active()?.id"
        (valueChange)="follow($event)"
      >
        <p-tablist [pt]="parts()">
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
  protected readonly parts = computed((): object => ({
    tabList: { 'aria-label': this.field.label() || null },
    prevButton: { 'aria-label': this.field.message('previous') },
    nextButton: { 'aria-label': this.field.message('next') },
  }));

  protected follow(id: unknown): void {
    void this.open(this.field.panels().findIndex((panel) => panel.id === id));
  }
}
