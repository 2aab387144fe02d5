import { ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { FwHelp, FwIcon } from '@formwright/core';
import { Tooltip } from 'primeng/tooltip';

@Component({
  selector: 'fw-primeng-help',
  imports: [FwIcon, Tooltip],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The tooltip closes on a click, which would take it from whoever clicks to read it.
  host: { '(click)': 'tooltip().activate()' },
  template: `
    <button
      type="button"
      class="fw-help-button"
      tooltipEvent="both"
      tooltipPosition="top"
      [autoHide]="false"
      [pTooltip]="field.help()"
      [attr.aria-label]="field.message('help')"
      [attr.aria-describedby]="field.id + '-help'"
    >
      <fw-icon name="help" />
    </button>
    <span hidden [id]="field.id + '-help'">{{ field.help() }}</span>
  `,
})
export class PrimeHelp {
  protected readonly field = inject(FwHelp).field;
  protected readonly tooltip = viewChild.required(Tooltip);
}
