import {
  ChangeDetectorRef,
  computed,
  effect,
  inject,
  reflectComponentType,
  SimpleChange,
  untracked,
  type OnChanges,
  type Type,
} from '@angular/core';
import { FieldContext } from '@formwright/core';
import type { JsonObject } from '@formwright/core/model';
import { PropsLedger } from './props-ledger';

/** Inputs that the form drives, or that reach the DOM as markup, a style or an address. */
export const RESERVED =
  /^(id|inputId|nzId|value|checked|disabled|nzDisabled|readonly|required|multiple|pt|dt|escape|src|href|stateKey)$|style$|props$|^responsive|^(overlay|virtualScroll)Options$/i;

/** Gives one of the definition's `props`, or the fallback. */
export type PropReader = <T>(name: string, fallback: T) => T;

/** Which inputs `passProps` sets. */
export interface PassOptions {
  /** For a directive, whose inputs Angular does not list: their properties, by their names. */
  readonly inputs?: Readonly<Record<string, string>>;
  /** Inputs that the widget keeps for itself. */
  readonly except?: () => readonly string[];
}

type Instance = Record<string, unknown> & Partial<OnChanges>;
type Changes = Record<string, SimpleChange>;

interface Settable {
  readonly templateName: string;
  readonly propName: string;
  readonly transform?: (value: unknown) => unknown;
}

/** Most fields have none in any mode, and are spared the effects that would follow them. */
export function mayHaveProps({ field }: FieldContext): boolean {
  const { json } = untracked(() => field.model);
  return 'props' in json || 'modes' in json;
}

/**
 * Reads `props` for signal inputs, which only a binding can set. In development, a prop that is
 * neither read nor passed on gives a warning. `later` names the components with `[fwProps]` that
 * may not be drawn at first, such as those in a popup.
 *
 * @example
 * ```ts
 * // <mat-timepicker [interval]="prop('interval', null)" />
 * protected readonly prop = injectProps();
 * ```
 */
export function injectProps(...later: Type<unknown>[]): PropReader {
  const context = inject(FieldContext);
  if (!mayHaveProps(context)) return (_, fallback) => fallback;
  const ledger = PropsLedger.of(context);
  untracked(() => ledger.expect(later));
  return <T>(name: string, fallback: T): T => {
    ledger.take([name]);
    return (context.props()[name] as T | undefined) ?? fallback;
  };
}

/**
 * Sets the decorator inputs of a component or a directive from `props`, and leaves those that the
 * definition does not name at the app's defaults. Call it in an injection context.
 */
export function passProps(target: () => object | undefined, options: PassOptions = {}): void {
  followProps(target, options);
}

/** As `passProps`. The function that it gives sets the inputs of a target that is yet to start. */
export function followProps(
  target: () => object | undefined,
  options: PassOptions,
): (target: object) => void {
  const context = inject(FieldContext);
  if (!mayHaveProps(context)) return () => undefined;
  const view = inject(ChangeDetectorRef);
  const ledger = PropsLedger.of(context);
  const props = computed(() => context.props());
  let early: Changes = {};

  const apply = (instance: Instance, changes: Changes): void => {
    if (!Object.keys(changes).length) return;
    assign(instance, changes);
    instance.ngOnChanges?.(changes);
    view.markForCheck();
  };

  effect((onCleanup) => {
    const given = props();
    const instance = Object.keys(given).length ? (target() as Instance | undefined) : undefined;
    if (!instance) return;
    untracked(() => {
      const inputs = settable(instance, options);
      const names = inputs.map((it) => it.templateName);
      ledger.take(names, instance.constructor);
      // Once more, as the widget's own bindings may have come since.
      const changes = changesOf(instance, inputs, given);
      for (const [name, change] of Object.entries(changes)) {
        if (name in early && change.previousValue === early[name].currentValue)
          changes[name] = early[name];
      }
      early = {};
      apply(instance, changes);
      // A change of mode can take props away again.
      onCleanup(() => untracked(props) !== given && apply(instance, reversed(changes)));
    });
  });

  return (instance) =>
    untracked(() => {
      if (!Object.keys(props()).length) return;
      early = changesOf(instance as Instance, settable(instance, options), props());
      assign(instance as Instance, early);
    });
}

function changesOf(instance: Instance, inputs: readonly Settable[], props: JsonObject): Changes {
  const changes: Changes = {};
  for (const { templateName, propName, transform } of inputs) {
    if (!Object.hasOwn(props, templateName)) continue;
    const value = transform ? transform(props[templateName]) : props[templateName];
    changes[propName] = new SimpleChange(instance[propName], value, false);
  }
  return changes;
}

function reversed(changes: Changes): Changes {
  return Object.fromEntries(
    Object.entries(changes).map(([name, it]) => [
      name,
      new SimpleChange(it.currentValue, it.previousValue, false),
    ]),
  );
}

function assign(instance: Instance, changes: Changes): void {
  for (const [name, change] of Object.entries(changes)) instance[name] = change.currentValue;
}

function settable(instance: object, { inputs, except }: PassOptions): Settable[] {
  if (inputs) {
    return Object.entries(inputs).map(([templateName, propName]) => ({ templateName, propName }));
  }
  const kept = except?.() ?? [];
  return (reflectComponentType(instance.constructor as Type<unknown>)?.inputs ?? []).filter(
    (it) => !it.isSignal && !RESERVED.test(it.templateName) && !kept.includes(it.templateName),
  );
}
