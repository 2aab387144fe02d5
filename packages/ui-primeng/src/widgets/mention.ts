import { CdkConnectedOverlay } from '@angular/cdk/overlay';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { FwInput, FwProps, MentionWidget } from '@formwright/core/pack';
import { Textarea } from 'primeng/textarea';
import { injectLook } from '../parts/look';
import { BOX } from '../parts/markup';

@Component({
  selector: 'fw-primeng-mention',
  imports: [CdkConnectedOverlay, FwInput, FwProps, FwShell, ReactiveFormsModule, Textarea],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <div #anchor>
        <textarea
          rows="3"
          aria-autocomplete="list"
          pTextarea
          ${BOX}
          [autoResize]="look.prop('autoResize', false)"
          [attr.aria-controls]="optionId() && ids.control + '-list'"
          [attr.aria-activedescendant]="optionId()"
        ></textarea>
      </div>
      <ng-template
        cdkConnectedOverlay
        cdkConnectedOverlayMatchWidth
        [cdkConnectedOverlayOrigin]="anchor"
        [cdkConnectedOverlayOpen]="offered().length > 0"
      >
        <div
          role="listbox"
          class="fwp-mentions"
          [id]="ids.control + '-list'"
          [attr.dir]="anchor.matches(':dir(rtl)') ? 'rtl' : 'ltr'"
          [attr.aria-labelledby]="ids.label"
          (mousedown)="$event.preventDefault()"
        >
          @for (it of offered(); track $index) {
            <div
              role="option"
              [id]="optionId($index)"
              [attr.aria-selected]="$index === activeIndex()"
              (click)="choose(it)"
            >
              {{ it.label }}
            </div>
          }
        </div>
      </ng-template>
    </fw-shell>
  `,
})
export class PrimeMention extends MentionWidget {
  protected readonly look = injectLook();
}
