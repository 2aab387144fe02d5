import { effect, signal, untracked, type Signal } from '@angular/core';
import type { AbstractControl, FormGroup } from '@angular/forms';
import type { FieldState, Form } from '@formwright/core/model';
import { BridgeNode } from './bridge-node';
import type { Link, Options } from './bridged-controls';

/** Keeps a host's `FormGroup` and a form in step. The form is the store; the controls mirror it. */
class GroupBridge implements Link {
  readonly root: BridgeNode;
  private syncing = false;
  private locked = false;

  constructor(
    form: Form,
    private readonly group: FormGroup,
    private readonly lock: (disabled: boolean) => void,
  ) {
    this.root = new BridgeNode(form.root, this, group);
    this.sync(true);
  }

  change(control: AbstractControl, options: Options | undefined, write: () => void): void {
    untracked(write);
    this.sync(options?.emitEvent !== false, this.partOfHostWrite(control, options));
  }

  setDisabled(
    control: AbstractControl,
    field: FieldState,
    disabled: boolean,
    options?: Options,
  ): void {
    // Disabling the whole group locks the form, and so leaves its value whole, as in Angular.
    const fromGroup = this.partOfHostWrite(control, options);
    const locks = fromGroup && disabled && this.group.disabled;
    this.change(control, options, () => {
      if (!locks) field.setDisabled(disabled);
      if (locks || (fromGroup && !disabled)) this.lock((this.locked = disabled));
    });
  }

  /** @param childrenOnly While the host's group writes child by child, it announces the end itself. */
  sync(emitEvent: boolean, childrenOnly = false): void {
    // A subscriber may write while it is being told. The round below picks that up.
    if (this.syncing) return;
    const before = untracked(this.root.state);
    this.syncing = true;
    try {
      untracked(() => this.root.sync(emitEvent, childrenOnly));
    } finally {
      this.syncing = false;
    }
    if (untracked(this.root.state) !== before) this.sync(emitEvent, childrenOnly);
  }

  destroy(): void {
    if (this.locked) this.lock(false);
    this.root.detach();
  }

  private partOfHostWrite(control: AbstractControl, options: Options | undefined): boolean {
    return control.parent === this.group && options?.onlySelf === true;
  }
}

/** Bridges whichever form and group the signals hold, for the life of the current injector. */
export function bridgeGroup(
  form: Signal<Form | undefined>,
  group: Signal<FormGroup | undefined>,
  lock: (disabled: boolean) => void,
): void {
  const bridge = signal<GroupBridge | undefined>(undefined);
  effect((onCleanup) => {
    const [running, host] = [form(), group()];
    const made = running && host && untracked(() => new GroupBridge(running, host, lock));
    bridge.set(made);
    onCleanup(() => made?.destroy());
  });
  effect(() => {
    bridge()?.root.state();
    bridge()?.sync(true);
  });
}
