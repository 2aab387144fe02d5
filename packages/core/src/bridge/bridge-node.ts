import { computed, untracked, type Signal } from '@angular/core';
import type { AbstractControl, FormArray, FormGroup, ValidationErrors } from '@angular/forms';
import {
  sameValue,
  type ContainerState,
  type FieldState,
  type FormError,
  type GroupModel,
} from '@formwright/core/model';
import {
  BridgedArray,
  BridgedControl,
  BridgedGroup,
  type Link,
  type Options,
} from './bridged-controls';

interface Own {
  readonly value: unknown;
  readonly off: boolean;
  readonly errors: readonly FormError[];
  readonly pending: boolean;
  readonly touched: boolean;
  readonly dirty: boolean;
}

const QUIETLY: Options = { onlySelf: true, emitEvent: false, mirror: true };

/** The fields of a group with or without a key, also those inside sections, tabs and steps. */
function members(field: FieldState, keyed = true): FieldState[] {
  return field.children().flatMap((child) => {
    if (child.model.kind === 'layout') return members(child, keyed);
    return (child.model.key !== undefined) === keyed ? [child] : [];
  });
}

/** One field and its control. Maps, variants, tuples and recursive refs change shape, so each is a leaf. */
export class BridgeNode {
  /** A new object whenever anything here or below has changed, so that `sync` can skip the rest. */
  readonly state: Signal<object> = computed(() => [
    this.own(),
    this.children().map((child) => child.state()),
  ]);

  private readonly control: AbstractControl;
  private readonly shape: 'group' | 'array' | 'leaf';
  private readonly made = new WeakMap<FieldState, BridgeNode>();
  private readonly children: Signal<readonly BridgeNode[]> = computed(() => this.nodes());
  private readonly own: Signal<Own> = computed(() => this.read(), { equal: sameValue });
  private synced: object | undefined;
  private attached: readonly BridgeNode[] = [];
  /** What `valueChanges` and `statusChanges` last spoke of. Being touched is neither. */
  private told: unknown;

  /** @param host The host's own group, for the form's root. */
  constructor(
    private readonly field: FieldState,
    private readonly link: Link,
    host?: FormGroup,
  ) {
    const { kind } = field.model;
    const { tuple } = field.model as GroupModel;
    const fixed =
      !(field as ContainerState).onDemand && !tuple && (kind === 'group' || kind === 'array');
    this.shape = fixed ? kind : 'leaf';
    if (this.shape === 'group') this.control = host ?? new BridgedGroup({}, field, link);
    else if (this.shape === 'array') this.control = new BridgedArray([], field, link);
    else this.control = new BridgedControl(null, field, link);
    this.control.addValidators(this.validator);
  }

  /** Copies what has changed into the controls, from the leaves up. */
  sync(emitEvent: boolean, childrenOnly = false): void {
    if (this.state() === this.synced) return;
    if (!childrenOnly) this.synced = this.state();
    const { control } = this;
    const [own, children] = [this.own(), this.children()];

    if (this.shape !== 'leaf' && children !== this.attached) this.attach(children);
    for (const child of children) child.sync(emitEvent);
    const news = [own.value, own.off, own.errors, own.pending, children.map((it) => it.told)];
    const changed = !sameValue(this.told, news);
    if (changed) this.told = news;
    if (childrenOnly) return;

    // Angular derives whether a container is disabled from its children.
    if (!children.length && own.off !== control.disabled) {
      control[own.off ? 'disable' : 'enable'](QUIETLY);
    }
    if (this.shape === 'leaf' && !sameValue(control.value, own.value)) {
      control.setValue(own.value, QUIETLY);
    }
    const options: Options = { ...QUIETLY, emitEvent };
    const touched = own.touched || children.some((child) => child.control.touched);
    if (touched !== control.touched)
      control[touched ? 'markAsTouched' : 'markAsUntouched'](options);
    if (own.dirty !== control.dirty) control[own.dirty ? 'markAsDirty' : 'markAsPristine'](options);
    control.updateValueAndValidity({ onlySelf: true, emitEvent: emitEvent && changed });
    if (own.pending && control.valid) control.markAsPending(options);
    // A host's group may itself be part of a larger form.
    if (!this.field.parent && changed) control.parent?.updateValueAndValidity({ emitEvent });
  }

  /** Gives the host's group back as it was. */
  detach(): void {
    this.attach([]);
    this.control.removeValidators(this.validator);
    this.control.updateValueAndValidity({ emitEvent: false });
  }

  private readonly validator = (): ValidationErrors | null => {
    const { errors } = this.own();
    return errors.length ? Object.fromEntries(errors.map((error) => [error.type, error])) : null;
  };

  /** Whether Angular counts the control as disabled. */
  private idle(): boolean {
    const children = this.children();
    return this.own().off || (children.length > 0 && children.every((child) => child.idle()));
  }

  private read(): Own {
    const { field } = this;
    const leaf = this.shape === 'leaf';
    // Angular ignores the errors of a group whose children are all disabled; its parent has them.
    const silenced = this.children().filter((child) => child.shape !== 'leaf' && child.idle());
    // A group's rest has no name for a control, so its errors are the group's.
    const rest = this.shape === 'group' ? members(field, false) : [];
    return {
      value: leaf ? (field.rawValue() ?? null) : undefined,
      off: !field.visible() || field.disabled(),
      errors: [
        ...(leaf ? field.invalidFields() : [field]).flatMap((it) => it.errors()),
        ...rest.flatMap((it) => it.invalidFields()).flatMap((it) => it.errors()),
        ...silenced.flatMap((child) => child.own().errors),
      ],
      pending: field.pending(),
      touched: field.touched(),
      dirty: field.dirty(),
    };
  }

  private nodes(): readonly BridgeNode[] {
    if (this.shape === 'leaf') return [];
    const fields = this.shape === 'group' ? members(this.field) : this.field.children();
    return fields.map((field) => {
      const node = this.made.get(field) ?? untracked(() => new BridgeNode(field, this.link));
      this.made.set(field, node);
      return node;
    });
  }

  /** Sets `controls` directly: `addControl` is quadratic, and skips a key such as `constructor`. */
  private attach(children: readonly BridgeNode[]): void {
    const parent = this.control as FormGroup | FormArray;
    if (this.shape === 'array') {
      parent.controls = children.map((child) => child.control);
    } else {
      const ours = new Set(this.attached.map((child) => child.control));
      const hosts = Object.entries(parent.controls).filter(([, control]) => !ours.has(control));
      const entries = children.map((child) => [child.field.model.key!, child.control] as const);
      parent.controls = Object.fromEntries([...hosts, ...entries]);
    }
    for (const child of children) child.control.setParent(parent);
    this.attached = children;
  }
}
