import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatTooltip } from '@angular/material/tooltip';
import { FwHelp, FwIcon } from '@formwright/core';

@Component({
  selector: 'fw-material-help',
  imports: [MatTooltip, FwIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      #tip="matTooltip"
      type="button"
      class="fw-help-button"
      [matTooltip]="field.help()"
      [attr.aria-label]="field.message('help')"
      (click)="$event.stopPropagation(); tip.show()"
    >
      <fw-icon name="help" />
    </button>
  `,
})
export class MaterialHelp {
  protected readonly field = inject(FwHelp).field;
}
