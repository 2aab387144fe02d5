import { ChangeDetectionStrategy, Component, input } from '@angular/core';

const CIRCLE = 'M12 3a9 9 0 1 0 0 18a9 9 0 1 0 0-18';

/** The icons that Formwright draws itself, so that no pack has to fetch a font. */
export type IconName =
  | 'add'
  | 'remove'
  | 'close'
  | 'check'
  | 'copy'
  | 'drag'
  | 'up'
  | 'down'
  | 'left'
  | 'right'
  | 'help'
  | 'error'
  | 'calendar'
  | 'clock'
  | 'search'
  | 'star'
  | 'retry';

const PATHS: Readonly<Record<IconName, string>> = {
  add: 'M12 5v14M5 12h14',
  remove: 'M4 7h16M10 4h4M6 7l1 13h10l1-13M10 11v5M14 11v5',
  close: 'M6 6l12 12M18 6L6 18',
  check: 'M5 13l4 4L19 7',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  drag: 'M5 8h14M5 12h14M5 16h14',
  up: 'M6 15l6-6l6 6',
  down: 'M6 9l6 6l6-6',
  left: 'M15 6l-6 6l6 6',
  right: 'M9 6l6 6l-6 6',
  help: `${CIRCLE}M9.5 9.5a2.5 2.5 0 1 1 3.6 2.2c-.7.4-1.1.9-1.1 1.6M12 17v.01`,
  error: `${CIRCLE}M12 7.5v5.5M12 16.5v.01`,
  calendar: 'M4 6h16v14H4zM4 10.5h16M8 3.5v4M16 3.5v4',
  clock: `${CIRCLE}M12 7v5l3 2`,
  search: 'M10.5 4a6.5 6.5 0 1 0 0 13a6.5 6.5 0 1 0 0-13M15.5 15.5L20 20',
  star: 'M12 3.5l2.6 5.5l6 .8l-4.4 4.2l1.1 6l-5.3-2.9l-5.3 2.9l1.1-6l-4.4-4.2l6-.8z',
  retry: 'M19 12a7 7 0 1 1-2.3-5.2M19 3.5V8h-4.5',
};

/** A decorative icon. `left` and `right` mean back and forward, and swap in right-to-left text. */
@Component({
  selector: 'fw-icon',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-icon', 'aria-hidden': 'true', '[attr.data-icon]': 'name()' },
  template: '<svg viewBox="0 0 24 24"><path [attr.d]="paths[name()]" /></svg>',
})
export class FwIcon {
  readonly name = input.required<IconName>();
  /** @internal */
  protected readonly paths = PATHS;
}
