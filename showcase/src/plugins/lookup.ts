import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ControlWidget, FwAria, FwOutlet, FwShell, type BrowserPlugin } from '@formwright/core';
import type { ControlState } from '@formwright/core/model';
import { injectHelperField } from '@formwright/core/pack';
import { Directory } from './directory';
import { lookupPlugin, type LookupModel } from './lookup-model';

@Component({
  selector: 'sc-lookup',
  imports: [FwAria, FwOutlet, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group" class="fw-beside">
        <fw-outlet cell class="fw-part" [field]="code" />
        <output>{{ name() }}</output>
      </div>
    </fw-shell>
  `,
})
class LookupWidget extends ControlWidget<string, ControlState<LookupModel>> {
  protected readonly name = computed(() => this.field.model.entry(this.field.shown())?.name);
  protected readonly code = injectHelperField(
    this.field,
    { type: 'text' },
    () => ({ label: 'Code', value: this.field.shown(), error: this.context.error() }),
    (code) => this.enter(code),
  );
}

export const lookup: BrowserPlugin = {
  ...lookupPlugin(() => inject(Directory)),
  widgets: { lookup: LookupWidget },
};
