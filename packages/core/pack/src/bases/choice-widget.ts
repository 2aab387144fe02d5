import { computed, Directive, type Signal } from '@angular/core';
import { ControlWidget } from '@formwright/core';
import type { Choice, ChoiceState } from '@formwright/core/model';
import { OptionSearch } from './option-search';

/** An option as a kit gets it: under a text `key`, so that `0`, `false` and objects all work. */
export interface Option {
  readonly key: string;
  readonly label: string;
  readonly disabled: boolean;
  /** False for a heading, which has `children` but no value. */
  readonly selectable: boolean;
  readonly children: readonly Option[] | undefined;
  readonly choice: Choice;
}

/** Options under one heading. Those that have none are under `''`. */
export interface OptionGroup {
  readonly label: string;
  readonly options: readonly Option[];
}

/** The base of a widget with options. The control holds one option's key, or a list of keys. */
@Directive()
export abstract class ChoiceWidget<V = string | string[] | null> extends ControlWidget<
  V,
  ChoiceState
> {
  /** The options as they are nested. */
  protected readonly tree: Signal<readonly Option[]> = computed(() =>
    this.keyed(this.field.choices(), ''),
  );
  /** Every option that can be chosen, under its `group` or the heading that holds it. */
  protected readonly groups: Signal<readonly OptionGroup[]> = computed(() => {
    const groups = toGroups(this.tree());
    if (this.hasHeadings()) return groups;
    const options = groups.flatMap(({ label, options: all }) =>
      all.map((it) => (label ? { ...it, label: `${label}: ${it.label}` } : it)),
    );
    return [{ label: '', options }];
  });
  /** The options of `groups`, in one list. */
  protected readonly options: Signal<readonly Option[]> = computed(() =>
    this.groups().flatMap((group) => group.options),
  );
  private readonly byKey = computed(() => new Map(this.options().map((it) => [it.key, it])));
  /** The options that the field holds, in the order of the value. */
  protected readonly chosen: Signal<readonly Option[]> = computed(() =>
    this.keysOf(this.field.shown()).flatMap((key) => this.byKey().get(key) ?? []),
  );

  protected readonly search: OptionSearch<Option> = new OptionSearch(this.field, this.options);
  /** The `page` of the search under its headings, with the chosen options, which a list must hold. */
  protected readonly found: Signal<readonly OptionGroup[]> = computed(() => {
    const wanted = new Set([...this.search.page(), ...this.chosen()]);
    return this.groups()
      .map(({ label, options }) => ({ label, options: options.filter((it) => wanted.has(it)) }))
      .filter((group) => group.options.length > 0);
  });
  private readonly chosenKeys = computed(() => new Set(this.keysOf(this.field.shown())));

  /** False for a kit's component that cannot show headings. Each label then starts with its own. */
  protected hasHeadings(): boolean {
    return true;
  }

  protected holds(option: Option): boolean {
    return this.chosenKeys().has(option.key);
  }

  /** Enters these options as the value. */
  protected choose(options: readonly Option[]): void {
    this.enter(this.fromControl(options.map((option) => option.key) as V));
  }

  /** Adds an option to a list, or takes it out. */
  protected toggle(option: Option): void {
    const others = this.chosen().filter((it) => it.key !== option.key);
    this.choose(this.holds(option) ? others : [...others, option]);
  }

  protected option(key: string): Option | undefined {
    return this.byKey().get(key);
  }

  protected override toControl(value: unknown): V {
    const keys = this.keysOf(value);
    return (this.field.model.multiple ? keys : (keys[0] ?? null)) as V;
  }

  /** Kits differ in how they order a list. Here it is always the order of choosing. */
  protected override fromControl(held: V): unknown {
    const keys = new Set([held ?? []].flat() as string[]);
    const kept = [...this.chosenKeys()].filter((key) => keys.has(key));
    const options = [...new Set([...kept, ...keys])].flatMap((key) => this.option(key) ?? []);
    const values = options.map((option) => option.choice.value);
    return this.field.model.multiple ? values : (values[0] ?? null);
  }

  private keysOf(value: unknown): string[] {
    if (value === null || value === undefined) return [];
    const values: unknown[] = this.field.model.multiple && Array.isArray(value) ? value : [value];
    return values.map((it) => this.field.keyOf(it));
  }

  private keyed(choices: readonly Choice[], place: string): Option[] {
    return choices.map((choice, index) => ({
      key: choice.value === undefined ? `#${place}${index}` : this.field.keyOf(choice.value),
      label: choice.label,
      disabled: choice.disabled,
      selectable: choice.value !== undefined,
      children: choice.children && this.keyed(choice.children, `${place}${index}.`),
      choice,
    }));
  }
}

function toGroups(tree: readonly Option[]): OptionGroup[] {
  const groups = new Map<string, Option[]>();
  const seen = new Set<string>();
  const collect = (options: readonly Option[], heading: string): void => {
    for (const option of options) {
      if (option.selectable && !seen.has(option.key)) {
        const label = option.choice.group ?? heading;
        if (!groups.has(label)) groups.set(label, []);
        groups.get(label)!.push(option);
        seen.add(option.key);
      }
      collect(option.children ?? [], option.label);
    }
  };
  collect(tree, '');
  return [...groups].map(([label, options]) => ({ label, options }));
}
