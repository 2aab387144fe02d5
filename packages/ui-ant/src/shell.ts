import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, InjectionToken } from '@angular/core';
import { FwErrors, FwHelp, FwShell } from '@formwright/core';
import {
  NzFormControlComponent,
  NzFormItemComponent,
  NzFormLabelComponent,
} from 'ng-zorro-antd/form';

/** Provided by a widget that shows the prefix and the suffix inside its own box. */
export const OWN_AFFIXES = new InjectionToken<boolean>('Formwright Ant affixes');

/** The error is in `nzExtra`: `nzErrorTip` comes and goes with its live region, and moves the page. */
@Component({
  selector: 'fw-ant-shell',
  imports: [
    NgTemplateOutlet,
    NzFormControlComponent,
    NzFormItemComponent,
    NzFormLabelComponent,
    FwErrors,
    FwHelp,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let field = context.field;
    <nz-form-item
      class="fw-shell fwa-item"
      [class]="['fw-' + context.layout(), 'fwa-' + shell.kind()]"
    >
      @if (shell.kind() !== 'bare') {
        <div [class]="shell.labelSeen() ? 'fw-label-row' : 'fw-unseen'">
          <nz-form-label
            nzLabelWrap
            [nzFor]="shell.kind() === 'single' ? context.ids.control : undefined"
            [nzRequired]="field.required()"
          >
            <span [id]="context.ids.label" [class]="field.model.classes.label">{{
              context.name()
            }}</span>
          </nz-form-label>
          @if (field.help() && shell.labelSeen()) {
            <fw-help />
          }
        </div>
      }
      <nz-form-control
        class="fw-body"
        [nzValidateStatus]="context.error() ? 'error' : ''"
        [nzExtra]="messages"
      >
        <div class="fw-affixed">
          @if (!ownAffixes && shell.prefix(); as prefix) {
            <span class="fw-affix">{{ prefix }}</span>
          }
          <div class="fw-content"><ng-container [ngTemplateOutlet]="shell.content()" /></div>
          @if (!ownAffixes && shell.suffix(); as suffix) {
            <span class="fw-affix">{{ suffix }}</span>
          }
          @if (field.help() && !shell.labelSeen()) {
            <fw-help />
          }
        </div>
      </nz-form-control>
    </nz-form-item>
    <ng-template #messages>
      <fw-errors [field]="field" />
      @if (field.hint(); as hint) {
        <div class="fw-hint" [class]="field.model.classes.hint" [id]="context.ids.hint">
          {{ hint }}
        </div>
      }
    </ng-template>
  `,
})
export class AntShell {
  protected readonly shell = inject(FwShell);
  protected readonly context = this.shell.context;
  protected readonly ownAffixes = inject(OWN_AFFIXES, { optional: true });
}
