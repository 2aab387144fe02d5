import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Carries the pack's styles into the page. */
@Component({
  selector: 'fw-ant-theme',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrls: ['./theme.css', './controls.css'],
  template: '',
})
export class AntTheme {}
