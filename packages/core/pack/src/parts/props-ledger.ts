import {
  afterRenderEffect,
  inject,
  InjectionToken,
  isDevMode,
  reflectComponentType,
  signal,
  type Type,
} from '@angular/core';
import { FieldContext } from '@formwright/core';

/**
 * Provided by a widget that hands its props to two helper fields. It holds the names that one of
 * them had no use for, which may be meant for the other.
 */
export const SPARE_PROPS = new InjectionToken<Set<string>>('Formwright spare props');

const LEDGERS = new WeakMap<FieldContext, PropsLedger>();
/** By a definition's props, which the rows of an array share. */
const WARNED = new WeakMap<object, Set<string>>();

/** Knows which props the parts of one widget take, and warns of the others in development. */
export class PropsLedger {
  readonly taken = new Set<string>();
  /** Components that are not drawn yet, such as those in a popup. */
  private readonly awaited = signal<readonly Type<unknown>[]>([]);
  private readonly drawn = new Set<unknown>();
  private readonly refused = new Set<string>();
  private readonly spare = inject(SPARE_PROPS, { optional: true });

  private constructor(private readonly context: FieldContext) {
    if (isDevMode()) afterRenderEffect(() => this.check());
  }

  /** The ledger of a field. The first call for it has to be in an injection context. */
  static of(context: FieldContext): PropsLedger {
    if (!LEDGERS.has(context)) LEDGERS.set(context, new PropsLedger(context));
    return LEDGERS.get(context)!;
  }

  expect(types: readonly Type<unknown>[]): void {
    const missing = types.filter((type) => !this.drawn.has(type));
    if (missing.length) this.awaited.update((all) => [...all, ...missing]);
  }

  /** Notes the names that a part takes, and the component that it is, if any. */
  take(names: readonly string[], type?: unknown): void {
    for (const name of names) this.taken.add(name);
    if (!type || this.drawn.has(type)) return;
    this.drawn.add(type);
    this.awaited.update((all) => all.filter((it) => it !== type));
  }

  private check(): void {
    const props = this.context.props();
    const names = Object.keys(props).filter((it) => !this.taken.has(it) && !this.refused.has(it));
    if (!names.length) return;
    const later = this.awaited().flatMap((type) => reflectComponentType(type)?.inputs ?? []);
    const warned = WARNED.get(props) ?? new Set();
    WARNED.set(props, warned);
    for (const name of names.filter((it) => !later.some((input) => input.templateName === it))) {
      this.refused.add(name);
      if (this.spare && !this.spare.has(name)) this.spare.add(name);
      else if (!warned.has(name)) this.warn(name, warned);
    }
  }

  private warn(name: string, warned: Set<string>): void {
    warned.add(name);
    console.warn(
      `Formwright: the prop "${name}" of the field "${this.context.name()}" was not applied. ` +
        "Either the kit's component has no such input, or the widget has to control it itself. " +
        "The pack's page in the docs lists what props reach.",
    );
  }
}
