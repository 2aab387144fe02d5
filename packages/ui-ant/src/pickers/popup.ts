import { CdkTrapFocus } from '@angular/cdk/a11y';
import { CdkConnectedOverlay, type ConnectedPosition } from '@angular/cdk/overlay';
import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  signal,
  TemplateRef,
  contentChild,
} from '@angular/core';
import { FieldContext } from '@formwright/core';
import { NzIconDirective } from 'ng-zorro-antd/icon';

const POSITIONS: ConnectedPosition[] = [
  { originX: 'end', originY: 'bottom', overlayX: 'end', overlayY: 'top', offsetY: 8 },
  { originX: 'end', originY: 'top', overlayX: 'end', overlayY: 'bottom', offsetY: -8 },
];

/** A button at the end of a text box that opens its template as a dialog. */
@Component({
  selector: 'fw-ant-popup',
  imports: [CdkConnectedOverlay, CdkTrapFocus, NgTemplateOutlet, NzIconDirective],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      #opener
      type="button"
      class="fwa-opener"
      aria-haspopup="dialog"
      [attr.aria-expanded]="open()"
      [attr.aria-label]="label()"
      [disabled]="field.disabled() || field.readonly()"
      (click)="open.set(!open())"
    >
      <nz-icon aria-hidden="true" [nzType]="icon()" />
    </button>
    @if (open()) {
      <ng-template
        cdkConnectedOverlay
        [cdkConnectedOverlayOpen]="true"
        cdkConnectedOverlayPush
        [cdkConnectedOverlayDisableClose]="true"
        [cdkConnectedOverlayOrigin]="opener"
        [cdkConnectedOverlayPositions]="positions"
        (overlayOutsideClick)="leave($event, opener)"
      >
        <div
          cdkTrapFocus
          role="dialog"
          class="ant-picker-dropdown fwa-popup"
          [attr.aria-label]="context.name()"
          (keydown.escape)="$event.stopPropagation(); close()"
        >
          <ng-container [ngTemplateOutlet]="content()" />
        </div>
      </ng-template>
    }
  `,
})
export class AntPopup {
  readonly icon = input.required<'calendar' | 'clock-circle'>();
  readonly label = input.required<string>();

  protected readonly context = inject(FieldContext);
  protected readonly field = this.context.field;
  protected readonly content = contentChild.required(TemplateRef);
  protected readonly open = signal(false);
  protected readonly positions = POSITIONS;

  /** Closes the dialog, and returns focus to the text box. */
  close(): void {
    this.open.set(false);
    this.field.focus();
  }

  protected leave(event: MouseEvent, opener: Element): void {
    if (opener.contains(event.target as Node)) return;
    this.open.set(false);
    this.field.blur();
  }
}
