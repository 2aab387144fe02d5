import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwClear, FwProps, ScaleWidget } from '@formwright/core/pack';
import { Slider } from 'primeng/slider';
import { PrimeLock } from '../parts/lock';
import { PrimeMirror } from '../parts/mirror';

@Component({
  selector: 'fw-primeng-slider',
  imports: [FormsModule, FwClear, FwInnerAria, FwProps, FwShell, PrimeLock, PrimeMirror, Slider],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div class="fw-beside fwp-scale">
        <p-slider
          #kit
          fwpLock
          fwpMirror
          fwInnerAria="[role=slider]"
          [fwProps]="kit"
          [autofocus]="false"
          [min]="min()"
          [max]="max()"
          [step]="step()"
          [disabled]="field.disabled()"
          [pt]="{
            handle: {
              'aria-valuetext': readout(),
              'aria-readonly': field.readonly(),
              'aria-disabled': field.disabled(),
            },
          }"
          [ngModel]="number() ?? min()"
          (ngModelChange)="enter($event)"
          (onSlideEnd)="enter($event.value)"
        />
        <span aria-hidden="true">{{ readout() }}</span>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class PrimeSlider extends ScaleWidget {}
