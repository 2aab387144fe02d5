import type { Watcher } from './environment';
import type { FieldState } from './field-state';

/** Under `resetOnHide`, returns a field to its default at the moment that it is hidden. */
export class HideReset implements Watcher {
  /** False after a load, so that a value supplied for a hidden field is there when it shows. */
  shown = false;

  constructor(private readonly field: FieldState) {}

  poll(): void {
    if (this.shown && !this.field.visible()) forget(this.field);
    this.shown = this.field.visible();
  }

  pending(): boolean {
    return false;
  }

  hurry(): undefined {}
  retry(): void {}
  destroy(): void {}
}

function forget(field: FieldState): void {
  if (field.base.kind === 'layout') field.children().forEach(forget);
  else if (!field.included()) field.load(undefined, { defaults: true });
}
