import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Widget } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { NzDividerComponent } from 'ng-zorro-antd/divider';

@Component({
  selector: 'fw-ant-divider',
  imports: [NzDividerComponent, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nz-divider
      #divider
      role="separator"
      [class]="field.model.classes.control"
      [attr.aria-label]="field.label() || null"
      [fwProps]="divider"
      [nzText]="field.label()"
    />
  `,
})
export class AntDivider extends Widget {}
