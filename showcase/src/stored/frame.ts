import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { Router, RouterLink, RouterOutlet } from '@angular/router';
import { KITS } from '../kits/kits';

/** The bar and the styles that the pages about stored forms share. */
@Component({
  selector: 'sc-stored',
  imports: [RouterLink, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrl: './stored.css',
  template: `
    <header class="bar">
      <h1>Formwright</h1>
      <label>
        Pack
        <select #picker (change)="choose(picker.value)">
          @for (kit of kits; track kit[0]) {
            <option [value]="kit[0]" [selected]="kit[0] === pack()">{{ kit[1].label }}</option>
          }
        </select>
      </label>
      <a routerLink="/stored" queryParamsHandling="preserve">Stored forms</a>
      <a routerLink="/" queryParamsHandling="preserve">Gallery</a>
    </header>
    <main class="preview"><router-outlet /></main>
  `,
})
export class Frame {
  readonly pack = input<string>();

  protected readonly kits = [...KITS];
  private readonly router = inject(Router);

  protected choose(pack: string): void {
    void this.router.navigate([], { queryParams: { pack }, queryParamsHandling: 'merge' });
  }
}
