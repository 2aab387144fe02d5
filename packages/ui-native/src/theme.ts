import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Carries the pack's styles into the page. */
@Component({
  selector: 'fw-native-theme',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrls: ['./theme.css', './choices.css', './containers.css'],
  template: '',
})
export class NativeTheme {}
