import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwProps, injectProps } from '@formwright/core/pack';
import { NzTagComponent } from 'ng-zorro-antd/tag';
import { pressByKey } from './parts/capture';

@Component({
  selector: 'fw-ant-chips',
  imports: [NzTagComponent, FwAria, FwProps, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div
        fwAria
        role="group"
        class="fwa-options fwa-chips"
        (keydown)="pressByKey($event, 'nz-tag')"
      >
        @for (group of groups(); track group.label) {
          @if (group.label) {
            <span class="fwa-heading">{{ group.label }}</span>
          }
          @for (option of group.options; track option.key) {
            @let off = field.disabled() || option.disabled;
            <nz-tag
              #tag
              role="checkbox"
              [attr.tabindex]="off ? null : 0"
              [attr.aria-checked]="holds(option)"
              [attr.aria-disabled]="off || null"
              [attr.aria-readonly]="field.readonly() || null"
              [fwProps]="tag"
              fwPropsExcept="nzMode nzChecked"
              [nzMode]="off || field.readonly() ? 'default' : 'checkable'"
              [nzChecked]="holds(option)"
              (nzCheckedChange)="toggle(option)"
              >{{ option.label }}</nz-tag
            >
          }
        }
      </div>
    </fw-shell>
  `,
})
export class AntChips extends ChoiceWidget {
  protected readonly pressByKey = pressByKey;

  constructor() {
    super();
    injectProps(NzTagComponent);
  }
}
