import {
  cascader,
  dropdown,
  files,
  inline,
  scale,
  tags,
  toggle,
  transfer,
  tree,
  typed,
  type Driver,
} from './drivers';
import { ANT } from './kits/ant';
import { MATERIAL } from './kits/material';
import { PRIMENG } from './kits/primeng';

type Drivers = Readonly<Record<string, Driver>>;

/** These go by roles and visible text, and so work in most kits. */
const USUAL: Drivers = {
  checkbox: toggle,
  switch: toggle,
  radio: inline,
  segmented: inline,
  'checkbox-group': inline,
  chips: inline,
  select: dropdown,
  multiselect: dropdown,
  'tree-select': tree,
  cascader,
  tags,
  transfer,
  slider: scale,
  rate: scale,
  file: files,
};

const KITS: Readonly<Record<string, Drivers>> = { ant: ANT, material: MATERIAL, primeng: PRIMENG };

/** The driver for a built-in type. Any other is taken to be typed into. */
export function driverFor(field: HTMLElement): Driver {
  const pack = Object.keys(KITS).find((name) =>
    field.closest('fw-form')?.matches(`.fw-pack-${name}`),
  );
  const drivers = { ...USUAL, ...KITS[pack!] };
  return drivers[field.dataset['widget']!] ?? drivers[field.dataset['type']!] ?? typed;
}
