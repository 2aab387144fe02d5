import { afterEveryRender, effect, ElementRef, inject, Injectable } from '@angular/core';
import { Store } from '../state/store';
import { LiveForm } from './live-form';

/**
 * Keeps the tools on the selected field, and that field where the user saw it. The tools lie over
 * the form, so that a resize or a drag goes on while the form is drawn anew.
 */
@Injectable()
export class Spotlight {
  private readonly canvas = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly live = inject(LiveForm);
  /** What has to hold until the form has settled: `top` is the field's place on the screen. */
  private wish: { top?: number; reveal?: boolean; focus?: boolean } | undefined;
  private frame = 0;
  /** The canvas's width when it was last shown. */
  private width = 0;
  /** How far below the canvas's top the selected field started at that width, if it was in view. */
  private depth: number | undefined;

  constructor() {
    const store = inject(Store);
    effect(() => store.revealed() && (this.wish = { ...this.wish, reveal: true }));
    afterEveryRender(() => this.place());
    // A wide table scrolls under the tools.
    this.canvas.addEventListener(
      'scroll',
      (it) => (it.target === this.canvas ? this.note(this.outlet()) : this.place()),
      true,
    );
  }

  /** The element of the selected field, or of the nearest around it that has one. */
  outlet(): HTMLElement | undefined {
    for (let field = this.live.field(); field; field = field.parent) {
      const found = this.canvas.querySelector<HTMLElement>(`fw-outlet[data-id="${field.id}"]`);
      if (found) return found;
    }
    return undefined;
  }

  /** Is called before the form is drawn anew, which loses the heights of what is off screen. */
  holdStill(): void {
    const { canvas } = this;
    const [view, box] = [canvas.getBoundingClientRect(), this.tools()?.getBoundingClientRect()];
    const seen = box?.height && box.bottom > view.top && box.top < view.bottom;
    const form = canvas.querySelector<HTMLElement>('fw-form')!;
    form.style.minBlockSize = `${form.offsetHeight}px`;
    const top = seen && form.querySelector('.fw-gap') ? box.top : undefined;
    this.wish = { ...this.wish, top, focus: form.contains(canvas.ownerDocument.activeElement) };
  }

  place(): void {
    const [outlet, tools] = [this.outlet(), this.tools()];
    this.followWidth(outlet);
    if (this.wish) this.settle(outlet);
    this.note(outlet);
    if (!tools) return;
    tools.hidden = !outlet;
    if (!outlet) return;
    const [box, sheet] = [outlet, tools.parentElement!].map((it) => it.getBoundingClientRect());
    const room = tools.matches(':dir(rtl)') ? sheet.right - box.left : box.right - sheet.left;
    tools.classList.toggle('fwd-at-start', room < (tools.firstElementChild?.clientWidth ?? 0));
    Object.assign(tools.style, {
      left: `${box.left - sheet.left}px`,
      top: `${box.top - sheet.top}px`,
      width: `${Math.max(0, Math.min(box.right, sheet.right) - box.left)}px`,
      height: `${box.height}px`,
    });
    tools.classList.toggle(
      'fwd-on-grid',
      outlet.parentElement!.matches('.fw-grid:not(.fw-inline)'),
    );
  }

  /** Another width gives the form other lines, which would carry the selected field out of view. */
  private followWidth(outlet: HTMLElement | undefined): void {
    const { width, top, height } = this.canvas.getBoundingClientRect();
    if (!width || width === this.width) return;
    this.width = width;
    if (!outlet || this.depth === undefined) return;
    const room = Math.max(0, height - outlet.offsetHeight);
    this.wish = { ...this.wish, top: top + Math.min(this.depth, room) };
  }

  private note(outlet: HTMLElement | undefined): void {
    const view = this.canvas.getBoundingClientRect();
    if (view.width !== this.width) return;
    const depth = outlet ? outlet.getBoundingClientRect().top - view.top : -1;
    this.depth = depth > -1 && depth < view.height ? depth : undefined;
  }

  private tools(): HTMLElement | null {
    return this.canvas.querySelector('fwd-node-tools');
  }

  /** A large form takes some rounds to find what is near the screen, so this is repeated for a frame. */
  private settle(outlet: HTMLElement | undefined): void {
    const { canvas } = this;
    const { top, reveal, focus } = this.wish!;
    if (focus && !canvas.contains(canvas.ownerDocument.activeElement))
      canvas.focus({ preventScroll: true });
    canvas.querySelector<HTMLElement>('fw-form')!.style.minBlockSize = '';
    if (outlet && top !== undefined) canvas.scrollTop += outlet.getBoundingClientRect().top - top;
    if (reveal) outlet?.scrollIntoView({ block: 'nearest' });
    if (!canvas.offsetHeight || canvas.querySelector('[data-loading]')) return;
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => (this.wish = undefined));
  }
}
