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

/** These go by roles and visible text, and so work in every pack. */
const DRIVERS: Readonly<Record<string, Driver>> = {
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
  paths: dropdown,
  tags,
  transfer,
  slider: scale,
  rate: scale,
  file: files,
};

/** The driver for a built-in type. Any other is taken to be typed into. */
export function driverFor({ dataset }: HTMLElement): Driver {
  return DRIVERS[dataset['widget']!] ?? DRIVERS[dataset['type']!] ?? typed;
}
