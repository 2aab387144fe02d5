import { ChangeDetectionStrategy, Component } from '@angular/core';
import { InputWidget } from '@formwright/core/pack';
import { injectKit } from './parts/kit';
import { BOX, BOX_PARTS, BOX_PROVIDERS, WRAPPER } from './parts/text-box';

/** Numbers are typed here too: `nz-input-number` drops what it cannot read, and knows no locale. */
@Component({
  selector: 'fw-ant-input',
  imports: [BOX_PARTS],
  providers: BOX_PROVIDERS,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <nz-input-wrapper ${WRAPPER} [nzSuffix]="suffix()">
        <input ${BOX} [attr.type]="inputType()" />
      </nz-input-wrapper>
    </fw-shell>
  `,
})
export class AntInput extends InputWidget {
  protected readonly kit = injectKit();
}
