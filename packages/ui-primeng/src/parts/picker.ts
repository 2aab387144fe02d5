import { CdkTrapFocus } from '@angular/cdk/a11y';
import { CdkConnectedOverlay } from '@angular/cdk/overlay';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  contentChild,
  effect,
  ElementRef,
  inject,
  input,
  signal,
  TemplateRef,
  viewChild,
} from '@angular/core';
import { FieldContext, FwButton, type IconName } from '@formwright/core';

/** The button in a text box that opens a calendar or a clock, given as a template. */
@Component({
  selector: 'fw-primeng-picker',
  imports: [CdkConnectedOverlay, CdkTrapFocus, FwButton, NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-button
      [icon]="icon()"
      [label]="label()"
      [disabled]="!field.editable()"
      (pressed)="open.set(!open())"
    />
    <ng-template
      cdkConnectedOverlay
      cdkConnectedOverlayPush
      [cdkConnectedOverlayOrigin]="origin()"
      [cdkConnectedOverlayOpen]="open()"
      (overlayOutsideClick)="dismiss($event)"
      (detach)="open.set(false)"
    >
      <div
        #panel
        cdkTrapFocus
        role="dialog"
        tabindex="-1"
        class="fwp-picker"
        [attr.aria-label]="context.name()"
        [attr.dir]="direction()"
        (keydown.escape)="field.focus()"
      >
        <ng-container [ngTemplateOutlet]="content()" />
      </div>
    </ng-template>
  `,
})
export class PrimePicker {
  readonly origin = input.required<HTMLElement>();
  readonly icon = input.required<IconName>();
  readonly label = input.required<string>();
  readonly open = signal(false);

  protected readonly context = inject(FieldContext);
  protected readonly field = this.context.field;
  protected readonly content = contentChild.required(TemplateRef);
  private readonly overlay = viewChild.required(CdkConnectedOverlay);
  private readonly panel = viewChild<ElementRef<HTMLElement>>('panel');

  constructor() {
    // The kit shows its panel some frames late, and a month can be a week longer than the last.
    effect((onCleanup) => {
      const panel = this.panel()?.nativeElement;
      if (!panel) return;
      const sizes = new ResizeObserver(() => this.overlay().overlayRef.updatePosition());
      sizes.observe(panel);
      onCleanup(() => sizes.disconnect());
    });
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      const button = host.querySelector('button');
      button?.setAttribute('aria-haspopup', 'dialog');
      button?.setAttribute('aria-expanded', String(this.open()));
    });
  }

  protected direction(): string {
    return this.origin().matches(':dir(rtl)') ? 'rtl' : 'ltr';
  }

  protected dismiss({ target }: Event): void {
    const inField = this.origin().contains(target as Node);
    if (inField && (target as Element).closest('button')) return;
    this.open.set(false);
    if (!inField) this.field.blur();
  }
}
