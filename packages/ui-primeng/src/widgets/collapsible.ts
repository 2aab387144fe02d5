import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFields, FwHelp, FwIcon, ObjectLayoutWidget } from '@formwright/core';
import type { LayoutState } from '@formwright/core/model';
import { FwErrorMark, FwFrame, FwProps, injectProps } from '@formwright/core/pack';
import { Panel } from 'primeng/panel';

/** The panel's own toggle is a button inside a button, and strips `tabindex` from the content. */
@Component({
  selector: 'fw-primeng-collapsible',
  imports: [FwErrorMark, FwFields, FwFrame, FwHelp, FwIcon, FwProps, Panel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let open = field.expanded();
    <p-panel
      #kit
      [fwProps]="kit"
      [motionOptions]="prop('motionOptions', undefined)"
      [class.fwp-closed]="!open"
      [pt]="{ contentContainer: { role: 'group', 'aria-labelledby': ids.label } }"
    >
      <ng-template #header>
        <button
          type="button"
          class="fwp-disclosure p-panel-title"
          [attr.aria-expanded]="open"
          [attr.aria-controls]="kit.id + '_content'"
          (click)="field.setExpanded(!open)"
        >
          <fw-icon [name]="open ? 'down' : 'right'" />
          <span [id]="ids.label" [class]="field.model.classes.label">{{ context.name() }}</span>
          <fw-error-mark [field]="field" />
        </button>
        @if (field.help()) {
          <fw-help />
        }
      </ng-template>
      @if (open) {
        <fw-frame [heading]="false"><fw-fields [of]="field" /></fw-frame>
      }
    </p-panel>
  `,
})
export class PrimeCollapsible extends ObjectLayoutWidget<LayoutState> {
  protected readonly prop = injectProps();
}
