import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFields, FwHelp, ObjectLayoutWidget } from '@formwright/core';
import { FwFrame, FwProps } from '@formwright/core/pack';
import { NzCardComponent } from 'ng-zorro-antd/card';

@Component({
  selector: 'fw-ant-card',
  imports: [NzCardComponent, FwFields, FwFrame, FwHelp, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nz-card
      #card
      class="fwa-container"
      [attr.role]="field.label() ? 'group' : null"
      [attr.aria-labelledby]="field.label() ? ids.label : null"
      [fwProps]="card"
      [nzTitle]="field.label() ? title : undefined"
      [nzExtra]="field.help() ? help : undefined"
    >
      <fw-frame [heading]="false"><fw-fields [of]="field" /></fw-frame>
    </nz-card>
    <ng-template #title
      ><span [id]="ids.label" [class]="field.model.classes.label">{{
        field.label()
      }}</span></ng-template
    >
    <ng-template #help><fw-help /></ng-template>
  `,
})
export class AntCard extends ObjectLayoutWidget {}
