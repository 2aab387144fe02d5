import { computed, Directive, signal, type Signal } from '@angular/core';
import { ChoiceWidget, type Option } from './choice-widget';
import { OptionSearch } from './option-search';

/** One of the two lists of a transfer. */
export interface TransferSide {
  readonly name: 'available' | 'selected';
  /** The options to draw. */
  readonly options: readonly Option[];
  readonly count: number;
}

/** The base of `transfer`, for kits without one: options are marked, and then moved across. */
@Directive()
export abstract class TransferWidget extends ChoiceWidget<string[]> {
  protected readonly available: OptionSearch<Option> = new OptionSearch(
    this.field,
    computed(() => this.options().filter((option) => !this.holds(option))),
  );
  protected readonly sides: Signal<readonly TransferSide[]> = computed(() => [
    { name: 'available', options: this.available.page(), count: this.available.matches().length },
    { name: 'selected', options: this.chosen(), count: this.chosen().length },
  ]);
  private readonly headings = computed(
    () => new Map(this.groups().flatMap(({ label, options }) => options.map((it) => [it, label]))),
  );
  private readonly marks = signal<ReadonlySet<string>>(new Set());

  /** The heading that starts at an available option. The chosen are in the order of choosing. */
  protected heading({ name, options }: TransferSide, index: number): string {
    const [above, own] = [options[index - 1], options[index]].map((it) => this.headings().get(it));
    return name === 'available' && own !== above ? (own ?? '') : '';
  }

  protected marked(option: Option): boolean {
    return this.marks().has(option.key);
  }

  protected mark({ key }: Option, marked: boolean): void {
    const marks = new Set(this.marks());
    marks[marked ? 'add' : 'delete'](key);
    this.marks.set(marks);
  }

  /** The marked options that would leave this side. */
  protected leaving({ name }: TransferSide): readonly Option[] {
    const marked = [...this.marks()].flatMap((key) => this.option(key) ?? []);
    return marked.filter((option) => this.holds(option) === (name === 'selected'));
  }

  protected move(from: TransferSide): void {
    const leaving = this.leaving(from);
    const stay = this.chosen().filter((option) => !leaving.includes(option));
    this.choose(from.name === 'selected' ? stay : [...stay, ...leaving]);
    for (const option of leaving) this.mark(option, false);
  }
}
