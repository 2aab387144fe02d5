import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFields, FwHelp, ObjectLayoutWidget } from '@formwright/core';
import type { LayoutState } from '@formwright/core/model';
import { FwErrorMark, FwFrame, FwNoProps } from '@formwright/core/pack';

@Component({
  selector: 'fw-native-collapsible',
  imports: [FwErrorMark, FwFields, FwFrame, FwHelp],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <details
      #details
      class="fwn-card fwn-details"
      [open]="field.expanded()"
      (toggle)="field.setExpanded(details.open)"
    >
      <summary [class]="field.model.classes.label">
        {{ context.name() }} <fw-error-mark [field]="field" />
      </summary>
      @if (field.expanded()) {
        @if (field.help()) {
          <fw-help />
        }
        <fw-frame [heading]="false"><fw-fields [of]="field" /></fw-frame>
      }
    </details>
  `,
})
export class NativeCollapsible extends ObjectLayoutWidget<LayoutState> {}
