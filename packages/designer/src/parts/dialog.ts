import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  input,
  output,
  viewChild,
  type ElementRef,
} from '@angular/core';

/** A modal dialog that is open for as long as it exists. */
@Component({
  selector: 'fwd-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dialog
      #box
      class="fwd-dialog"
      [attr.aria-label]="heading()"
      (close)="closed.emit(box.returnValue)"
    >
      <h2>{{ heading() }}</h2>
      <ng-content />
    </dialog>
  `,
})
export class Dialog {
  readonly heading = input.required<string>();
  /** What `close` was given; empty after Escape. */
  readonly closed = output<string>();

  private readonly box = viewChild.required<ElementRef<HTMLDialogElement>>('box');

  constructor() {
    afterNextRender(() => this.box().nativeElement.showModal());
  }

  close(answer = ''): void {
    this.box().nativeElement.close(answer);
  }
}
