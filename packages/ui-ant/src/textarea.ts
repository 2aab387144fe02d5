import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { ControlState, TextModel } from '@formwright/core/model';
import { InputWidget } from '@formwright/core/pack';
import { injectKit } from './parts/kit';
import { BOX, BOX_PARTS, BOX_PROVIDERS, WRAPPER } from './parts/text-box';

@Component({
  selector: 'fw-ant-textarea',
  imports: [BOX_PARTS],
  providers: BOX_PROVIDERS,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <nz-input-wrapper ${WRAPPER} [nzSuffix]="suffix()">
        <textarea ${BOX} [rows]="field.model.rows ?? 3"></textarea>
      </nz-input-wrapper>
    </fw-shell>
  `,
})
export class AntTextarea extends InputWidget<ControlState<TextModel>> {
  protected readonly kit = injectKit();
}
