import {
  ChangeDetectorRef,
  computed,
  effect,
  inject,
  reflectComponentType,
  SimpleChange,
  untracked,
  type OnChanges,
  type SimpleChanges,
  type Type,
} from '@angular/core';
import { FieldContext } from '@formwright/core';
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

interface Settable {
  readonly templateName: string;
  readonly propName: string;
  readonly transform?: (value: unknown) => unknown;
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
  const context = inject(FieldContext);
  const view = inject(ChangeDetectorRef);
  const ledger = PropsLedger.of(context);
  const props = computed(() => context.props());

  effect((onCleanup) => {
    const given = props();
    const instance = Object.keys(given).length
      ? (target() as (Record<string, unknown> & Partial<OnChanges>) | undefined)
      : undefined;
    if (!instance) return;
    const apply = (changes: [string, SimpleChange][]): void => {
      if (!changes.length) return;
      for (const [name, change] of changes) instance[name] = change.currentValue;
      instance.ngOnChanges?.(Object.fromEntries(changes) as SimpleChanges);
      view.markForCheck();
    };
    untracked(() => {
      const inputs = settable(instance, options);
      ledger.take(
        inputs.map((it) => it.templateName),
        instance.constructor,
      );
      const changes = Object.entries(given).flatMap(([name, value]): [string, SimpleChange][] => {
        const input = inputs.find((it) => it.templateName === name);
        if (!input) return [];
        const next = input.transform ? input.transform(value) : value;
        return [[input.propName, new SimpleChange(instance[input.propName], next, false)]];
      });
      apply(changes);
      // A change of mode can take props away again.
      onCleanup(() => {
        if (untracked(props) === given) return;
        apply(
          changes.map(([name, it]) => [
            name,
            new SimpleChange(it.currentValue, it.previousValue, false),
          ]),
        );
      });
    });
  });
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
