import {
  afterNextRender,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import SignaturePad from 'signature_pad';

/** Sharp enough for print, while a signature stays some tens of kilobytes. */
const PIXEL_RATIO = 2;

/** Makes a canvas show an image, and lets the user draw on top of it. */
@Directive({ selector: 'canvas[fwDrawingPad]' })
export class DrawingPad {
  /** A data URL. */
  readonly fwDrawingPad = input.required<string | undefined>();
  readonly ink = input.required<string>();
  readonly locked = input.required<boolean>();
  /** The whole picture, after each stroke. */
  readonly drawn = output<string>();

  private readonly canvas = inject<ElementRef<HTMLCanvasElement>>(ElementRef).nativeElement;
  private readonly pad = signal<SignaturePad | undefined>(undefined);
  /** The image that the canvas holds. */
  private shown: string | undefined;

  constructor() {
    const life = inject(DestroyRef);
    afterNextRender(() => {
      const pad = new SignaturePad(this.canvas);
      pad.addEventListener('endStroke', () => this.drawn.emit((this.shown = pad.toDataURL())));
      const resizes = new ResizeObserver(() => this.paint(pad));
      resizes.observe(this.canvas);
      life.onDestroy(() => (resizes.disconnect(), pad.off()));
      this.pad.set(pad);
    });
    effect(() => {
      const pad = this.pad();
      if (!pad) return;
      pad.penColor = this.ink();
      pad.off();
      if (!this.locked()) pad.on();
    });
    effect(() => {
      const pad = this.pad();
      if (pad && this.fwDrawingPad() !== this.shown) this.paint(pad);
    });
  }

  /** Sizing a canvas wipes it. The image is fitted rather than stretched to the new shape. */
  private paint(pad: SignaturePad): void {
    const { canvas } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    Object.assign(canvas, { width: width * PIXEL_RATIO, height: height * PIXEL_RATIO });
    const context = canvas.getContext('2d')!;
    context.scale(PIXEL_RATIO, PIXEL_RATIO);
    pad.clear();
    const source = (this.shown = this.fwDrawingPad());
    if (!source) return;
    const image = Object.assign(new Image(), { src: source });
    image.onload = () => {
      if (source !== this.shown || width !== canvas.clientWidth) return;
      const scale = Math.min(width / image.width, height / image.height);
      context.drawImage(image, 0, 0, image.width * scale, image.height * scale);
    };
  }
}
