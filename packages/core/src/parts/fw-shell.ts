import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  TemplateRef,
  viewChild,
  type Signal,
} from '@angular/core';
import type { ControlModel } from '@formwright/core/model';
import { Setup } from '../setup/setup';
import { FieldContext } from '../widgets/field-context';
import { FwErrors } from './fw-errors';
import { FwHelp } from './fw-help';

/** Puts the field's label, help, prefix, suffix, hint and error around a control, as the pack does. */
@Component({
  selector: 'fw-shell',
  imports: [NgComponentOutlet, NgTemplateOutlet, FwErrors, FwHelp],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'fw-shell',
    '[class]': 'look ? null : ["fw-" + context.layout(), "fw-" + kind()]',
  },
  template: `
    <ng-template #projected><ng-content /></ng-template>
    @let field = context.field;
    @if (look) {
      <ng-container [ngComponentOutlet]="look" />
    } @else {
      @if (kind() !== 'bare') {
        <div [class]="labelSeen() ? 'fw-label-row' : 'fw-unseen'">
          <label
            class="fw-label"
            [class]="field.model.classes.label"
            [class.fw-required]="field.required()"
            [id]="context.ids.label"
            [attr.for]="kind() === 'single' ? context.ids.control : null"
            >{{ context.name() }}</label
          >
          @if (field.help() && labelSeen()) {
            <fw-help />
          }
        </div>
      }
      <div class="fw-body">
        <div class="fw-affixed">
          @if (prefix(); as prefix) {
            <span class="fw-affix">{{ prefix }}</span>
          }
          <div class="fw-content"><ng-container [ngTemplateOutlet]="projected" /></div>
          @if (suffix(); as suffix) {
            <span class="fw-affix">{{ suffix }}</span>
          }
          @if (field.help() && !labelSeen()) {
            <fw-help />
          }
        </div>
        <div class="fw-messages">
          <fw-errors [field]="field" />
          @if (field.hint(); as hint) {
            <div class="fw-hint" [class]="field.model.classes.hint" [id]="context.ids.hint">
              {{ hint }}
            </div>
          }
        </div>
      </div>
    }
  `,
})
export class FwShell {
  /**
   * `single`: the label is for one control. `multiple`: it names a group of controls. `bare`: the
   * control brings its own label, with the id `ids.label`, as a checkbox does.
   */
  readonly kind = input<'single' | 'multiple' | 'bare'>('single');
  readonly context: FieldContext = inject(FieldContext);
  /** The control, for a pack's shell to place. */
  readonly content: Signal<TemplateRef<unknown>> = viewChild.required('projected', {
    read: TemplateRef,
  });
  /** @internal */
  protected readonly look = inject(Setup).pack.shell;

  /** Whether the shell shows a label, rather than having one for screen readers alone. */
  labelSeen(): boolean {
    return this.kind() !== 'bare' && !this.context.inCell && this.context.field.label() !== '';
  }

  prefix(): string {
    const { field } = this.context;
    return field.text((field.model as ControlModel).prefix);
  }

  suffix(): string {
    const { field } = this.context;
    return field.text((field.model as ControlModel).suffix);
  }
}
