import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FwFields, ObjectLayoutWidget } from '@formwright/core';
import type { FieldState, LayoutState } from '@formwright/core/model';
import { rove } from '@formwright/core/pack';
import { Store } from '../state/store';
import { injectWords } from '../state/words';

/** The tabs of the property panel. A kit's own are too wide for four side by side. */
@Component({
  selector: 'fwd-panel-tabs',
  imports: [FwFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let active = field.panels()[field.activeIndex()];
    <div class="fwd-tabs" role="tablist" [attr.aria-label]="t('Properties')">
      @for (panel of field.panels(); track panel.id) {
        <button
          type="button"
          role="tab"
          [id]="panel.id + '-tab'"
          [class.fwd-used]="used(panel)"
          [tabIndex]="panel === active ? 0 : -1"
          [attr.aria-selected]="panel === active"
          [attr.aria-controls]="ids.control"
          (click)="open($index)"
          (keydown)="rove($event, '[role=tab]')?.click()"
        >
          {{ panel.label() }}
        </button>
      }
    </div>
    <div role="tabpanel" [id]="ids.control" [attr.aria-labelledby]="active.id + '-tab'">
      <fw-fields [of]="active" />
    </div>
  `,
})
export class PanelTabs extends ObjectLayoutWidget<LayoutState> {
  protected readonly t = injectWords();
  protected readonly rove = rove;
  private readonly store = inject(Store);

  protected open(index: number): void {
    this.field.select(index);
    this.store.tab = String(this.field.panels()[index].model.json['meta']);
  }

  /** Whether the field has a rule or a check here, which a dot then shows. */
  protected used(panel: FieldState): boolean {
    const set = (it: FieldState): boolean => {
      const value = it.rawValue() ?? '';
      return value !== '' && value !== true;
    };
    return /^(Rules|Checks)$/.test(String(panel.model.json['meta'])) && panel.children().some(set);
  }
}
