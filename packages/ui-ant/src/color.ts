import { ChangeDetectionStrategy, Component, DOCUMENT, inject, signal } from '@angular/core';
import { ColorWidget } from '@formwright/core/pack';
import {
  NzColorPickerComponent,
  NzColorPickerModule,
  type NzColor,
} from 'ng-zorro-antd/color-picker';
import { NzInputSuffixDirective } from 'ng-zorro-antd/input';
import { injectKit } from './parts/kit';
import { mendWhile, setAttributes } from './parts/mend';
import { BOX, BOX_PARTS, BOX_PROVIDERS, WRAPPER } from './parts/text-box';

@Component({
  selector: 'fw-ant-color',
  imports: [BOX_PARTS, NzColorPickerModule, NzInputSuffixDirective],
  providers: BOX_PROVIDERS,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <nz-input-wrapper ${WRAPPER}>
        <input ${BOX} />
        <span nzInputSuffix class="fwa-suffix">
          {{ suffix() }}
          <nz-color-picker
            #picker
            nzDisabledAlpha
            [fwProps]="picker"
            fwPropsExcept="nzValue nzFlipFlop"
            [nzValue]="hex()"
            [nzDisabled]="!field.editable()"
            [nzFlipFlop]="swatch"
            (nzOnOpenChange)="open.set($event)"
            (nzOnChange)="pick($event.color)"
          />
        </span>
      </nz-input-wrapper>
      <ng-template #swatch>
        <button
          type="button"
          class="fwa-opener"
          aria-haspopup="dialog"
          [attr.aria-expanded]="open()"
          [attr.aria-label]="field.message('chooseColor')"
          [disabled]="!field.editable()"
        >
          <nz-color-block nzSize="small" [nzColor]="field.shown() ? hex() : 'transparent'" />
        </button>
      </ng-template>
    </fw-shell>
  `,
})
export class AntColor extends ColorWidget {
  protected readonly kit = injectKit(NzColorPickerComponent);
  protected readonly open = signal(false);

  constructor() {
    super();
    const document = inject(DOCUMENT);
    mendWhile(this.open, () => {
      for (const box of document.querySelectorAll('.ant-color-picker-input-container input')) {
        setAttributes(box, { 'aria-label': this.context.name() });
      }
    });
  }

  protected pick(color: NzColor): void {
    this.enter(color.getAlpha() < 1 ? color.toHex8String() : color.toHexString());
  }
}
