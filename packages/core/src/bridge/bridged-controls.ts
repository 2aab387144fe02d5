import { FormArray, FormControl, FormGroup, type AbstractControl } from '@angular/forms';
import type { FieldState } from '@formwright/core/model';

export interface Options {
  readonly onlySelf?: boolean;
  readonly emitEvent?: boolean;
  /** Marks the bridge's own calls, to which the controls respond as plain ones do. */
  readonly mirror?: true;
}

/** Where the controls send what a host does to them. */
export interface Link {
  /** Makes a change in the form, and then copies the form into the controls. */
  change(control: AbstractControl, options: Options | undefined, write: () => void): void;
  setDisabled(
    control: AbstractControl,
    field: FieldState,
    disabled: boolean,
    options?: Options,
  ): void;
}

/** The writing methods that all three kinds of control have. */
type Writable = new (content: never) => AbstractControl;

/**
 * A control that never changes itself: it passes each write to its field, and is then updated
 * from there. Listening to `valueChanges` instead would miss writes with `emitEvent: false`.
 */
function bridged<C extends Writable>(
  Base: C,
): new (
  content: unknown,
  field: FieldState,
  link: Link,
) => InstanceType<C> & { field: FieldState; link: Link } {
  class Bridged extends (Base as unknown as typeof FormGroup<Record<string, AbstractControl>>) {
    constructor(
      content: never,
      readonly field: FieldState,
      readonly link: Link,
    ) {
      super(content);
    }

    override setValue(value: never, options?: Options): void {
      if (options?.mirror) super.setValue(value, options);
      else this.link.change(this, options, () => this.field.setValue(value));
    }

    override patchValue(value: never, options?: Options): void {
      this.link.change(this, options, () => this.field.patchValue(value));
    }

    override reset(value?: never, options?: Options): void {
      this.link.change(this, options, () => {
        if (value === undefined) this.field.reset();
        else this.field.setValue(value);
        this.field.setTouched(false);
      });
    }

    override disable(options?: Options): void {
      if (options?.mirror) super.disable(options);
      else this.link.setDisabled(this, this.field, true, options);
    }

    override enable(options?: Options): void {
      if (options?.mirror) super.enable(options);
      else this.link.setDisabled(this, this.field, false, options);
    }

    override markAsTouched(options?: Options): void {
      super.markAsTouched(options);
      this.passTouched(true, options);
    }

    override markAsUntouched(options?: Options): void {
      super.markAsUntouched(options);
      this.passTouched(false, options);
    }

    /** Angular marks ancestors too, which must not touch everything inside them. */
    private passTouched(touched: boolean, options?: Options): void {
      if (!options?.mirror && this instanceof FormControl) this.field.setTouched(touched);
    }

    override markAllAsTouched(options?: Options): void {
      super.markAllAsTouched(options);
      this.field.setTouched();
    }
  }
  return Bridged as never;
}

export const BridgedControl = /* @__PURE__ */ bridged(FormControl);
export const BridgedGroup = /* @__PURE__ */ bridged(FormGroup);

/** A control that a host adds is only read for its value; the form makes the row's real control. */
export class BridgedArray extends /* @__PURE__ */ bridged(FormArray) {
  override push(added: AbstractControl | AbstractControl[], options?: Options): void {
    this.link.change(this, options, () => {
      for (const control of [added].flat()) this.field.insert(undefined, control.getRawValue());
    });
  }

  override insert(index: number, control: AbstractControl, options?: Options): void {
    const at = Math.min(this.fromStart(index), this.length);
    this.link.change(this, options, () => this.field.insert(at, control.getRawValue()));
  }

  override removeAt(index: number, options?: Options): void {
    const at = this.fromStart(index);
    if (at < this.length) this.link.change(this, options, () => this.field.remove(at));
  }

  override setControl(index: number, control: AbstractControl, options?: Options): void {
    const at = this.fromStart(index);
    this.removeAt(at, { emitEvent: false });
    this.insert(at, control, options);
  }

  override clear(options?: Options): void {
    this.link.change(this, options, () => this.field.setValue([]));
  }

  private fromStart(index: number): number {
    return Math.max(0, index < 0 ? index + this.length : index);
  }
}
