import { copyValue } from '../json/copy-value';
import { isEmpty, isList, NONE, sameValue } from '../json/json';
import type { ChoiceModel } from '../models/choice-model';
import type { StaticOption } from '../models/options';
import { describe, type Choice } from '../remote/choice';
import { OptionLoader } from '../remote/option-loader';
import type { Fault } from '../validation/fault';
import { ControlState } from './control-state';
import type { Load } from './field-state';
import type { Cycle } from './read-field';
import type { Memo } from './reactivity';

/** A field with options. */
export class ChoiceState<M extends ChoiceModel = ChoiceModel> extends ControlState<M> {
  private readonly loader =
    !this.env.server && this.base.variants().some((model) => (model as ChoiceModel).remote)
      ? this.watch(new OptionLoader(this))
      : undefined;
  private offeredMemo?: Memo<readonly Choice[]>;
  private choicesMemo?: Memo<readonly Choice[]>;

  /** The options to show. A held value that is not on offer comes last, marked `missing`. */
  choices(): readonly Choice[] {
    if (!this.choicesMemo) {
      const missing = this.env.memo(() => this.missing(), { equal: sameValue });
      this.choicesMemo = this.env.memo(() =>
        missing().length ? [...this.offered(), ...missing()] : this.offered(),
      );
    }
    return this.choicesMemo();
  }

  /** Text that is the same for values that mean the same option, also when they are objects. */
  keyOf(value: unknown): string {
    return this.model.identify(value);
  }

  /** Whether the options come from a server that is told the `search` text. */
  searches(): boolean {
    const { remote } = this.model;
    const parts = [...Object.values(remote?.params ?? {}), ...(remote?.url ?? [])];
    return parts.some((part) => typeof part !== 'string' && part.source.includes('$search'));
  }

  /** Whether options are being loaded. */
  loading(): boolean {
    return this.loader?.loading() ?? false;
  }

  /** Why the options could not be loaded, until `retry` or a change of `params`. */
  loadFailure(): { readonly error: unknown } | undefined {
    return this.loader?.failure();
  }

  /** Sets the text that the options' `params` and `url` read as `$search`. */
  search(text: string): void {
    this.env.change('load', () => this.loader?.search.set(text));
  }

  override value(): unknown {
    return this.env.server ? this.asOffered(super.value()) : super.value();
  }

  /** @internal */
  override seen(cycle: Cycle): unknown {
    return this.asOffered(super.seen(cycle));
  }

  /** @internal */
  override shapeFaults(): readonly Fault[] {
    const faults = super.shapeFaults();
    if (faults.length || !this.setting('typeChecks') || this.model.offers(this.current()))
      return faults;
    return [{ type: 'option', owner: this }];
  }

  /** @internal */
  override load(value: unknown, how: Load): void {
    super.load(value, how);
    if (how.baseline) this.loader?.spare();
  }

  /** @internal Drops the parts of the value that are not among `choices`. */
  keepOnly(choices: readonly Choice[]): void {
    const held = this.held();
    const { model } = this;
    const matches = model.match(choices, held);
    if (!model.closed || matches.every(Boolean) || !this.editable()) return;
    const some = model.shape === 'list' && isList(held);
    this.setValue(some ? held.filter((_, index) => matches[index]) : null);
  }

  private offered(): readonly Choice[] {
    if (this.model.remote) return this.loader?.choices() ?? [];
    return (this.offeredMemo ??= this.env.memo(() =>
      this.model.options.map((it) => this.word(it)),
    ))();
  }

  private word({ value, label, disabled, group, children }: StaticOption): Choice {
    return {
      value,
      label: label ? this.text(label) : describe(value),
      disabled,
      group: group && this.text(group),
      children: children?.map((child) => this.word(child)),
    };
  }

  private missing(): Choice[] {
    const { model } = this;
    const shown = this.shown();
    if (model.shape !== 'one' && model.shape !== 'list') return [];
    const values = model.multiple && isList(shown) ? shown : [shown];
    return values
      .filter((value) => !isEmpty(value) && !model.find(this.offered(), value))
      .map((value) => ({
        value,
        label:
          model.find(this.loader?.earlier ?? NONE, value)?.label ??
          describe(value, model.remote?.labelKey),
        disabled: false,
        group: undefined,
        children: undefined,
        missing: true,
      }));
  }

  /** With `compareKey` only the key is checked, so the rest has to come from the definition. */
  private asOffered(value: unknown): unknown {
    const { model } = this;
    if (model.compareKey === undefined || model.remote) return value;
    const options = model.match(model.options, value);
    if (!options.length || !options.every(Boolean)) return value;
    const values = options.map((option) => copyValue(option!.value));
    return model.multiple && isList(value) ? values : values[0];
  }
}
