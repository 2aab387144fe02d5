import { computed, Directive, DOCUMENT, inject, signal, type Signal } from '@angular/core';
import { ChoiceWidget, type Option } from './choice-widget';

/** One line of a tree that is drawn as a flat list. */
export interface TreeRow {
  readonly option: Option;
  /** From 1. */
  readonly level: number;
  /** `undefined` for a leaf. */
  readonly expanded: boolean | undefined;
}

/** The base of `tree-select`, for kits without one: a combobox whose popup is a tree. */
@Directive()
export abstract class TreeWidget extends ChoiceWidget<string | null> {
  protected readonly open = signal(false);
  /** The row that the keyboard is on. Its element has the id `ids.control + '-' + at()`. */
  protected readonly at = signal(0);
  private readonly document = inject(DOCUMENT);
  private readonly expanded = signal<ReadonlySet<string>>(new Set());

  /** The lines to draw. During a search they are the matches, without their branches. */
  protected readonly rows: Signal<readonly TreeRow[]> = computed(() => {
    if (this.search.text())
      return this.search.page().map((option) => ({ option, level: 1, expanded: undefined }));
    const lines = (options: readonly Option[], level: number): TreeRow[] =>
      options.flatMap((option) => {
        const expanded = option.children?.length ? this.expanded().has(option.key) : undefined;
        return [
          { option, level, expanded },
          ...(expanded ? lines(option.children!, level + 1) : []),
        ];
      });
    const all = lines(this.tree(), 1);
    return all.length > MOST_ROWS ? all.slice(0, MOST_ROWS) : all;
  });

  /** Says that the tree is empty, or holds more than is drawn; otherwise `''`. */
  protected remark(): string {
    if (this.search.text() || !this.rows().length) return this.search.remark();
    return this.rows().length === MOST_ROWS ? this.field.message('moreOptions') : '';
  }

  protected expand({ key }: Option, open: boolean): void {
    const expanded = new Set(this.expanded());
    expanded[open ? 'add' : 'delete'](key);
    this.expanded.set(expanded);
  }

  protected label(): string {
    return this.chosen().at(0)?.label ?? '';
  }

  /** Opens the popup on the chosen option, or closes it. */
  protected show(open: boolean): void {
    this.open.set(open && this.field.editable());
    this.search.set('');
    if (!this.open()) return;
    this.revealChosen();
    this.at.set(
      Math.max(
        0,
        this.rows().findIndex((row) => this.holds(row.option)),
      ),
    );
  }

  /** Searches for what is in the text box. Typing after the chosen label starts afresh. */
  protected type({ value }: HTMLInputElement): void {
    const appended = !this.open() && value.startsWith(this.label());
    this.open.set(true);
    this.search.set(appended ? value.slice(this.label().length) : value);
    this.at.set(0);
  }

  protected activate({ option, expanded }: TreeRow): void {
    if (!option.selectable) return this.expand(option, !expanded);
    if (option.disabled) return;
    this.choose([option]);
    this.show(false);
  }

  protected navigate(event: KeyboardEvent): void {
    const rtl = (event.target as Element).matches(':dir(rtl)');
    const key = rtl
      ? ({ ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[event.key] ?? event.key)
      : event.key;
    if (event.isComposing || !this.respond(key)) return;
    event.preventDefault();
    event.stopPropagation();
    this.document
      .getElementById(`${this.ids.control}-${this.at()}`)
      ?.scrollIntoView({ block: 'nearest' });
  }

  /** Gives whether the key was the tree's. */
  private respond(key: string): boolean {
    const [rows, at] = [this.rows(), this.at()];
    const row = rows.at(at);
    const sideways = (key === 'ArrowRight' || key === 'ArrowLeft') && !this.search.text();
    if (!this.open()) {
      if (key === 'ArrowDown') this.show(true);
      return this.open();
    }
    if (key === 'Escape') this.show(false);
    else if (key === 'ArrowDown') this.at.set(Math.min(at + 1, rows.length - 1));
    else if (key === 'ArrowUp') this.at.set(Math.max(at - 1, 0));
    else if (!row) return key === 'Enter';
    else if (key === 'Enter') this.activate(row);
    else if (!sideways) return false;
    else if (row.expanded === (key === 'ArrowLeft')) this.expand(row.option, !row.expanded);
    else if (key === 'ArrowRight') this.at.set(row.expanded ? at + 1 : at);
    else if (row.level > 1) this.at.set(rows.map((it) => it.level).lastIndexOf(row.level - 1, at));
    return true;
  }

  private revealChosen(): void {
    const reveal = (options: readonly Option[]): boolean =>
      options.some((option) => {
        const below = reveal(option.children ?? []);
        if (below) this.expand(option, true);
        return below || this.holds(option);
      });
    reveal(this.tree());
  }
}

const MOST_ROWS = 300;
