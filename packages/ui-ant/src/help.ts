import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FwHelp } from '@formwright/core';
import { NzIconDirective } from 'ng-zorro-antd/icon';
import { NzTooltipDirective } from 'ng-zorro-antd/tooltip';

@Component({
  selector: 'fw-ant-help',
  imports: [NzIconDirective, NzTooltipDirective],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      #tip="nzTooltip"
      nz-tooltip
      type="button"
      class="fw-help-button"
      [nzTooltipTitle]="field.help()"
      [attr.aria-label]="field.message('help')"
      [attr.aria-describedby]="field.id + '-help'"
      (focus)="tip.show()"
      (click)="tip.show()"
      (blur)="tip.hide()"
    >
      <nz-icon nzType="question-circle" aria-hidden="true" />
    </button>
    <span hidden [id]="field.id + '-help'">{{ field.help() }}</span>
  `,
})
export class AntHelp {
  protected readonly field = inject(FwHelp).field;
}
