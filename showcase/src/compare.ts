import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { KITS } from './kits/kits';

/** Points a frame at this app's own preview. Angular only binds a frame's address if it is fixed. */
@Directive({ selector: 'iframe[scPreview]' })
export class PreviewFrame {
  readonly scPreview = input.required<Record<string, string>>();

  constructor() {
    const frame = inject<ElementRef<HTMLIFrameElement>>(ElementRef).nativeElement;
    effect(() => (frame.src = `/preview?${new URLSearchParams(this.scPreview())}`));
  }
}

/** One form in every pack. Each has a frame, which keeps the kits' global styles apart. */
@Component({
  selector: 'sc-compare',
  imports: [PreviewFrame, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header class="bar">
      <h1>Formwright</h1>
      <a routerLink="/" queryParamsHandling="preserve">Back to the gallery</a>
    </header>
    <main class="compare">
      @for (kit of kits; track kit[0]) {
        <section>
          <h2>{{ kit[1].label }}</h2>
          <iframe
            [title]="kit[1].label"
            [scPreview]="{ pack: kit[0], src: '/forms/' + (example() ?? 'onboarding') + '.json' }"
          ></iframe>
        </section>
      }
    </main>
  `,
})
export class Compare {
  readonly example = input<string>();
  protected readonly kits = [...KITS].filter(([, kit]) => !kit.label.includes(' with '));
}
