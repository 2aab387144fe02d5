import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Carries the pack's styles into the page. */
@Component({
  selector: 'fw-material-theme',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrl: './theme.css',
  template: '',
})
export class MaterialTheme {}
