import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FwHelp, FwShell } from '@formwright/core';
import type { ControlModel } from '@formwright/core/model';
import { InputGroup } from 'primeng/inputgroup';
import { InputGroupAddon } from 'primeng/inputgroupaddon';
import { Message } from 'primeng/message';

@Component({
  selector: 'fw-primeng-shell',
  imports: [FwHelp, InputGroup, InputGroupAddon, Message, NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-shell', '[class]': '["fw-" + context.layout(), "fw-" + shell.kind()]' },
  template: `
    @if (shell.kind() !== 'bare') {
      <div [class]="shell.labelSeen() ? 'fw-label-row' : 'fw-unseen'">
        <label
          class="fw-label"
          [class]="field.model.classes.label"
          [class.fw-required]="field.required()"
          [id]="context.ids.label"
          [attr.for]="shell.kind() === 'single' ? context.ids.control : null"
          >{{ context.name() }}</label
        >
        @if (field.help() && shell.labelSeen()) {
          <fw-help />
        }
      </div>
    }
    <div class="fw-body">
      <div class="fw-affixed">
        @if (affixed) {
          <p-inputgroup>
            @if (shell.prefix(); as prefix) {
              <p-inputgroup-addon>{{ prefix }}</p-inputgroup-addon>
            }
            <div class="fw-content"><ng-container [ngTemplateOutlet]="shell.content()" /></div>
            @if (shell.suffix(); as suffix) {
              <p-inputgroup-addon>{{ suffix }}</p-inputgroup-addon>
            }
          </p-inputgroup>
        } @else {
          <div class="fw-content"><ng-container [ngTemplateOutlet]="shell.content()" /></div>
        }
        @if (field.help() && !shell.labelSeen()) {
          <fw-help />
        }
      </div>
      <div class="fw-messages">
        <div aria-live="polite" [id]="context.ids.error">
          @if (context.error()) {
            <p-message severity="error" variant="simple" size="small" [pt]="silent">
              <span [class]="field.model.classes.error">{{ context.error() }}</span>
            </p-message>
          }
        </div>
        @if (field.hint(); as hint) {
          <div class="fw-hint" [class]="field.model.classes.hint" [id]="context.ids.hint">
            {{ hint }}
          </div>
        }
      </div>
    </div>
  `,
})
export class PrimeShell {
  protected readonly shell = inject(FwShell);
  protected readonly context = this.shell.context;
  protected readonly field = this.context.field;
  /** From the definition: a text that comes and goes must not move the control, and lose focus. */
  protected readonly affixed = Boolean(
    (this.field.model as ControlModel).prefix || (this.field.model as ControlModel).suffix,
  );
  /** The region around the message announces it already. */
  protected readonly silent: object = { root: { role: null, 'aria-live': null } };
}
