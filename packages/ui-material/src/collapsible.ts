import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatExpansionModule } from '@angular/material/expansion';
import { FwFields, FwHelp, ObjectLayoutWidget } from '@formwright/core';
import type { LayoutState } from '@formwright/core/model';
import { FwErrorMark, FwFrame, FwProps } from '@formwright/core/pack';

@Component({
  selector: 'fw-material-collapsible',
  imports: [MatExpansionModule, FwErrorMark, FwFields, FwFrame, FwHelp, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-expansion-panel
      #panel
      [fwProps]="panel"
      [expanded]="field.expanded()"
      (expandedChange)="follow($event)"
    >
      <mat-expansion-panel-header #header [fwProps]="header"
        ><mat-panel-title [class]="field.model.classes.label"
          >{{ context.name() }} <fw-error-mark [field]="field" /></mat-panel-title
      ></mat-expansion-panel-header>
      <ng-template matExpansionPanelContent>
        @if (field.help()) {
          <fw-help />
        }
        <fw-frame [heading]="false"><fw-fields [of]="field" /></fw-frame>
      </ng-template>
    </mat-expansion-panel>
  `,
})
export class MaterialCollapsible extends ObjectLayoutWidget<LayoutState> {
  /** The panel also reports the changes that it was told to make. */
  protected follow(expanded: boolean): void {
    if (expanded !== this.field.expanded()) this.field.setExpanded(expanded);
  }
}
