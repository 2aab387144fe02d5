import { CdkConnectedOverlay } from '@angular/cdk/overlay';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { MatFormField } from '@angular/material/form-field';

/** A surface under the enclosing form field, for as long as it is drawn. It never takes focus. */
@Component({
  selector: 'fw-material-popup',
  imports: [CdkConnectedOverlay],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    div {
      box-sizing: border-box;
      inline-size: 100%;
      max-block-size: 256px;
      padding-block: 8px;
      overflow: auto;
      border-radius: var(--mat-sys-corner-extra-small, 4px);
      background: var(
        --mat-autocomplete-background-color,
        var(--mat-sys-surface-container, Canvas)
      );
      box-shadow: var(--mat-sys-level2, 0 2px 6px rgb(0 0 0 / 25%));
      outline: 1px solid transparent;
    }
  `,
  template: `
    <ng-template
      cdkConnectedOverlay
      [cdkConnectedOverlayDisableClose]="true"
      [cdkConnectedOverlayOpen]="true"
      [cdkConnectedOverlayOrigin]="origin"
      [cdkConnectedOverlayWidth]="width"
    >
      <div #surface tabindex="-1" (mousedown)="$event.preventDefault()"><ng-content /></div>
    </ng-template>
  `,
})
export class MaterialPopup {
  protected readonly origin: ElementRef<HTMLElement> =
    inject(MatFormField).getConnectedOverlayOrigin();
  protected readonly width = this.origin.nativeElement.offsetWidth;
  private readonly surface = viewChild<ElementRef<HTMLElement>>('surface');

  constructor() {
    afterNextRender(() =>
      this.surface()
        ?.nativeElement.querySelector('[aria-selected=true]')
        ?.scrollIntoView({ block: 'nearest' }),
    );
  }
}
