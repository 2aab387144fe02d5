import { signal, type WritableSignal } from '@angular/core';
import type { Expression } from '../expression/expression';
import { truthy } from '../expression/operators';
import type { Text } from '../expression/template';
import type { FieldModel } from '../models/field-model';
import type { FieldSettings } from '../models/settings';
import type { Environment } from './environment';
import { Evaluation, render } from './evaluation';
import type { FieldState } from './field-state';
import type { Form } from './form';
import type { Cycle } from './read-field';
import type { Cell, Memo } from './reactivity';

export const DEFAULTS: FieldSettings = {
  empty: 'null',
  keepValue: false,
  resetOnHide: false,
  updateOn: 'change',
  layout: 'vertical',
  unknownKeys: 'drop',
  typeChecks: true,
};

/**
 * A field's place in its form, and all that follows from its definition there: texts, settings
 * and rules. Every method is reactive, and can be read in a template or a `computed`.
 */
export abstract class FieldNode<M extends FieldModel = FieldModel> {
  private readonly serial: number;
  private remembered?: Map<Expression, Evaluation[]>;
  private offMemo?: Memo<boolean>;
  declare private strayCell?: Cell<boolean>;
  private focusWanted?: WritableSignal<boolean>;

  /** @internal */
  constructor(
    /** @internal The model without a mode. */
    readonly base: M,
    /** The container, which may be a section, tabs or steps. The form's root has none. */
    readonly parent: FieldState | undefined,
    /** @internal */
    readonly env: Environment,
  ) {
    this.serial = ++env.fields;
  }

  /** What the definition says about the field, in the form's current mode. */
  get model(): M {
    return this.base.modes ? this.base.inMode(this.env.mode()) : this.base;
  }

  get form(): Form {
    return this.env.form;
  }

  /** Unique in the page, and stable while the field exists, also when its row moves. */
  get id(): string {
    return `${this.env.id}-${this.serial}`;
  }

  label(): string {
    return this.text(this.model.label);
  }

  hint(): string {
    return this.text(this.model.hint);
  }

  help(): string {
    return this.text(this.model.help);
  }

  /** One of the model's texts, in the form's locale and with its expressions filled in. */
  text(text: Text | undefined): string {
    return text ? render(this.self, this.env.phrasebook.text(text)) : '';
  }

  /** A built-in or plugin message, such as `add`, in the form's locale. Without one, its name. */
  message(name: string): string {
    const template = this.env.phrasebook.message(name);
    return template ? render(this.self, template, {}) : name;
  }

  /** The result of one of the model's expressions. */
  evaluate(expression: Expression): unknown {
    return this.evaluation(expression, undefined).result();
  }

  /** The field's own setting, or else that of the nearest container that has one. */
  setting<K extends keyof FieldSettings>(name: K): FieldSettings[K] {
    return this.model.settings[name] ?? this.parent?.setting(name) ?? DEFAULTS[name];
  }

  visible(): boolean {
    const { parent } = this;
    if (parent && !(parent.visible() && parent.shows(this.self))) return false;
    return this.visibleItself();
  }

  disabled(): boolean {
    if (this.parent ? this.parent.disabled() : this.env.disabled()) return true;
    return this.disabledItself();
  }

  readonly(): boolean {
    if (this.parent ? this.parent.readonly() : this.env.readonly()) return true;
    return this.model.computed !== undefined || this.holds(this.model.readonly);
  }

  /** Whether the user can change the field now. */
  editable(): boolean {
    return !this.disabled() && !this.readonly();
  }

  /** Disables the field on top of its own rule. A server does not know of this. */
  setDisabled(disabled: boolean): void {
    this.env.change('load', () => {
      const off = new Set(this.env.switchedOff());
      if (off.has(this.self) === disabled) return;
      if (!off.delete(this.self)) off.add(this.self);
      this.env.switchedOff.set(off);
    });
  }

  /** Opens the tabs, steps and sections around the field, and asks its widget to take focus. */
  focus(): void {
    for (let inner = this.self; inner.parent; inner = inner.parent) inner.parent.reveal(inner);
    this.focusRequest.set(true);
    this.env.focusTarget.set(this.self);
  }

  /** True from `focus()` until whatever draws the field, now or later, sets it back. */
  get focusRequest(): WritableSignal<boolean> {
    return (this.focusWanted ??= signal(false));
  }

  /** @internal */
  holds(condition: boolean | Expression, cycle?: Cycle): boolean {
    if (typeof condition === 'boolean') return condition;
    return truthy(this.evaluation(condition, cycle).result());
  }

  /** @internal Whether the field's own rules hide or disable it, whatever its containers do. */
  off(cycle?: Cycle): boolean {
    const { base } = this;
    if (cycle !== undefined && cycle === base.ruleCycle) return false;
    const off = (): boolean => !this.visibleItself() || this.disabledItself();
    if (!base.modes && base.visible === true && base.disabled === false) return off();
    return (this.offMemo ??= this.env.memo(off))();
  }

  /** @internal Whether the field is part of the value of the group, or other data, around it. */
  included(cycle?: Cycle): boolean {
    for (let gate = this.self; ; gate = gate.parent) {
      if (gate.off(cycle) && !gate.keptBy(this.setting('keepValue'))) return false;
      if (gate.parent?.base.kind !== 'layout') return true;
    }
  }

  /** @internal The remembered evaluations that reading this field needs. */
  evaluations(cycle: Cycle): Evaluation[] {
    const { visible, disabled, computed: formula } = this.model;
    const { ruleCycle } = this.base;
    const rules = cycle !== undefined && cycle === ruleCycle ? [] : [visible, disabled];
    return [
      ...rules.flatMap((rule) =>
        typeof rule === 'object' ? this.evaluation(rule, ruleCycle) : [],
      ),
      ...(formula ? [this.formula(formula, cycle)] : []),
    ];
  }

  /**
   * @internal Whether a document came with a value for this field although its rule hides it. The
   * field is then shown, so that the value is neither lost nor out of the user's reach.
   */
  stray(): Cell<boolean> | undefined {
    if (typeof this.base.visible !== 'object' || !this.inDocument()) return undefined;
    return this.setting('keepValue') ? undefined : (this.strayCell ??= this.env.cell(false));
  }

  /** @internal Whether the field, or the container that it is in, has `empty: "exact"`. */
  inDocument(): boolean {
    return this.setting('empty') === 'exact' || this.parent?.setting('empty') === 'exact';
  }

  /** @internal The nearest group around the field. */
  enclosing(): FieldState | undefined {
    const { parent } = this;
    return parent?.base.kind === 'group' ? parent : parent?.enclosing();
  }

  /** @internal */
  root(): FieldState {
    return this.parent?.root() ?? this.self;
  }

  /** @internal The position of the nearest row. */
  rowIndex(): number | undefined {
    return this.parent?.indexOf(this.self) ?? this.parent?.rowIndex();
  }

  /** @internal */
  protected formula(expression: Expression, cycle: Cycle): Evaluation {
    return this.evaluation(expression, cycle === this.base.valueCycle ? cycle : undefined);
  }

  private keptBy(keep: FieldSettings['keepValue']): boolean {
    if (keep === 'hidden') return !this.disabledItself();
    return keep === 'disabled' ? this.visibleItself() : keep;
  }

  private visibleItself(): boolean {
    return this.holds(this.model.visible, this.base.ruleCycle) || (this.stray()?.() ?? false);
  }

  private disabledItself(): boolean {
    return (
      this.env.switchedOff().has(this.self) || this.holds(this.model.disabled, this.base.ruleCycle)
    );
  }

  private evaluation(expression: Expression, cycle: Cycle): Evaluation {
    const all = (this.remembered ??= new Map<Expression, Evaluation[]>());
    const known = all.get(expression) ?? [];
    let evaluation = known.find((it) => it.cycle === cycle);
    if (!evaluation) {
      evaluation = new Evaluation(this.self, expression, cycle);
      all.set(expression, [...known, evaluation]);
    }
    return evaluation;
  }

  private get self(): FieldState {
    return this as unknown as FieldState;
  }
}
