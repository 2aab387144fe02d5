import { ChangeDetectionStrategy, Component, input } from '@angular/core';

const BOX = 'M4 5h16v14H4z';
const RING = 'M12 4a8 8 0 1 0 0 16a8 8 0 1 0 0-16';
const EYE = 'M3 12c5-8 13-8 18 0c-5 8-13 8-18 0M12 10a2 2 0 1 0 0 4a2 2 0 1 0 0-4';

const PATHS = {
  text: 'M6 7V5h12v2M12 5v14M9 19h6',
  lines: 'M4 7h16M4 12h16M4 17h10',
  number: 'M10 4L8 20M16 4l-2 16M5 9h15M4 15h15',
  mail: `${BOX}M4 7l8 6l8-6`,
  phone: 'M7 3h10v18H7zM11 17h2',
  date: 'M4 6h16v14H4zM4 10h16M8 3v4M16 3v4',
  clock: `${RING}M12 8v4l3 2`,
  tick: 'M5 5h14v14H5zM8.5 12l2.5 3l4.5-6',
  ticks: 'M4 7l2 2l3-4M4 16l2 2l3-4M13 7h7M13 16h7',
  dropdown: 'M3 6h18v12H3zM13 11l2.5 2.5L18 11',
  radio: `${RING}M12 10a2 2 0 1 0 0 4a2 2 0 1 0 0-4`,
  file: 'M6 3h8l4 4v14H6zM12 17v-6M9.5 13.5L12 11l2.5 2.5',
  box: `${BOX}M4 9h16`,
  rows: 'M4 4h16v5H4zM4 12h16M12 15v6M9 18h6',
  tabs: 'M4 19V5h7v4h9v10zM14 5h5',
  steps: 'M4 19h5v-5h5V9h6V5',
  divider: 'M3 12h18',
  button: 'M3 8h18v8H3zM9 12h6',
  switch: 'M8 7h8a5 5 0 0 1 0 10H8A5 5 0 0 1 8 7M16 11v2',
  tag: 'M4 4h8l8 8l-8 8l-8-8zM8.5 8.5v.01',
  star: 'M12 4l2.5 5.5l5.5.5l-4 4l1 6l-5-3l-5 3l1-6l-4-4l5.5-.5z',
  slider: 'M3 12h8M17 12h4M14 9a3 3 0 1 0 0 6a3 3 0 1 0 0-6',
  tree: 'M4 5h9M7 5v13h4M7 11h4M15 11h5M15 18h5',
  columns: 'M4 5h6v14H4zM14 5h6v14h-6z',
  link: 'M10 8H7a4 4 0 0 0 0 8h3M14 8h3a4 4 0 0 1 0 8h-3M9 12h6',
  lock: 'M6 11h12v9H6zM8 11V8a4 4 0 0 1 8 0v3',
  drop: 'M12 3c9 10 6 17 0 17S3 13 12 3',
  search: 'M10 4a6 6 0 1 0 0 12a6 6 0 1 0 0-12M15 15l5 5',
  hidden: `${EYE}M5 19L19 5`,
  code: 'M9 7l-5 5l5 5M15 7l5 5l-5 5',
  plugin: 'M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5l8-4.5M12 12v9',
  form: 'M5 3h14v18H5zM9 8h6M9 12h6M9 16h3',
  undo: 'M9 5L4 10l5 5M4 10h11a5 5 0 0 1 0 10h-3',
  redo: 'M15 5l5 5l-5 5M20 10H9a5 5 0 0 0 0 10h3',
  up: 'M12 19V5M6 11l6-6l6 6',
  down: 'M12 5v14M6 13l6 6l6-6',
  in: 'M3 12h12M11 8l4 4l-4 4M14 4h6v16h-6',
  out: 'M15 12H3M7 8l-4 4l4 4M14 4h6v16h-6',
  move: 'M12 3v18M3 12h18M9 6l3-3l3 3M9 18l3 3l3-3M6 9l-3 3l3 3M18 9l3 3l-3 3',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  remove: 'M4 7h16M10 4h4M6 7l1 13h10l1-13',
  close: 'M6 6l12 12M18 6L6 18',
  add: 'M12 5v14M5 12h14',
  warning: 'M12 4l9 16H3zM12 10v4M12 17v.01',
  keys: 'M3 6h18v12H3zM7 10v.01M12 10v.01M17 10v.01M8 14h8',
};

export type Glyph = keyof typeof PATHS;

/** A decorative icon. */
@Component({
  selector: 'fwd-glyph',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
  template: '<svg viewBox="0 0 24 24"><path [attr.d]="paths[name()]" /></svg>',
})
export class GlyphIcon {
  readonly name = input.required<Glyph>();
  protected readonly paths = PATHS;
}
