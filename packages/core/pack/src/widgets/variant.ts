import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFields, FwOutlet, ObjectLayoutWidget } from '@formwright/core';
import type { ControlState, VariantState } from '@formwright/core/model';
import { FwFrame } from '../parts/fw-frame';
import { FwNoProps } from '../parts/fw-props';
import { injectHelperField } from '../parts/helper-field';
import { CloseRef } from './ref';

/** Up to this many cases are radio buttons. */
const FEW = 4;

@Component({
  selector: 'fw-variant',
  imports: [CloseRef, FwFields, FwFrame, FwOutlet],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      <fw-outlet [field]="chooser" />
      <fw-fields [of]="field" />
      <fw-close-ref />
    </fw-frame>
  `,
})
export class VariantWidget extends ObjectLayoutWidget<VariantState> {
  private readonly cases = this.field.model.children;
  protected readonly chooser: ControlState = injectHelperField(
    this.field,
    {
      type: this.cases.length <= FEW ? 'radio' : 'select',
      required: true,
      options: this.cases.map((_, value) => ({ value, label: `{{ $context.extra[${value}] }}` })),
    },
    () => ({
      label: this.field.message('kind'),
      value: this.field.chosen(),
      extra: this.field.caseLabels(),
    }),
    (index) => typeof index === 'number' && this.field.choose(index),
  );
}
