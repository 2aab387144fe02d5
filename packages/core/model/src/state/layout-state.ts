import type { Path } from '../json/json';
import type { LayoutModel } from '../models/layout-models';
import type { FieldState, Load } from './field-state';
import { focusInvalid } from './locate';
import { ParentState } from './parent-state';

/** A section, tabs or steps. It remembers what is open, so that its widget does not have to. */
export class LayoutState<M extends LayoutModel = LayoutModel> extends ParentState<M> {
  private readonly fields = this.base.children.map((model) =>
    this.env.create(model, this, this.env),
  );
  private readonly selected = this.env.cell(0);
  private readonly opened = this.env.cell<boolean | undefined>(undefined);
  private advancing: Promise<boolean> | undefined;

  /** The children that are visible: the tabs or steps to show. */
  readonly panels: () => readonly FieldState[] = () => this.visibleChildren();

  override children(): readonly FieldState[] {
    return this.fields;
  }

  /** The position among `panels` of the open one. When it is hidden, the next takes its place. */
  activeIndex(): number {
    const before = this.fields.slice(0, this.selected()).filter((field) => field.visible());
    return Math.max(0, Math.min(before.length, this.panels().length - 1));
  }

  /** Opens one of `panels`, whatever the state of the others. */
  select(index: number): void {
    const panel = this.panels()[index];
    if (panel) this.reveal(panel);
  }

  /**
   * Goes to one of `panels` as a wizard does. Going forward stops at the first panel with an
   * error, shows its errors and focuses the first. Resolves to whether it arrived.
   */
  goTo(index: number): Promise<boolean> {
    if (!this.panels()[index]) return Promise.resolve(false);
    if (index > this.activeIndex()) {
      return (this.advancing ??= this.advance(index).finally(() => (this.advancing = undefined)));
    }
    this.select(index);
    return Promise.resolve(true);
  }

  next(): Promise<boolean> {
    // Input that is held back may show or hide the next step.
    this.panels()[this.activeIndex()]?.commit();
    return this.goTo(this.activeIndex() + 1);
  }

  previous(): Promise<boolean> {
    return this.goTo(this.activeIndex() - 1);
  }

  /** Whether a collapsible section is open. */
  expanded(): boolean {
    return this.opened() ?? !this.model.collapsed;
  }

  setExpanded(expanded: boolean): void {
    this.opened.set(expanded);
  }

  override reset(): void {
    this.edit(() => {
      for (const field of this.fields) field.reset();
    });
  }

  /** @internal */
  override reveal(child: FieldState): void {
    this.selected.set(this.fields.indexOf(child));
    this.opened.set(true);
  }

  /** @internal The group around loads the fields; this only starts a wizard again. */
  override load(value: unknown, how: Load): void {
    super.load(value, how);
    if (how.baseline && this.base.type === 'steps') this.selected.set(0);
    for (const field of this.fields) if (field.base.kind === 'layout') field.load(value, how);
  }

  /** @internal */
  override pathOf(child: FieldState): Path {
    return this.parent!.pathOf(child);
  }

  private async advance(index: number): Promise<boolean> {
    const target = this.panels()[index];
    for (const panel of this.panels().slice(this.activeIndex(), index)) {
      panel.commit();
      panel.retry();
      panel.setTouched();
      if (panel.pending()) await this.env.settled();
      if (focusInvalid(panel)) return false;
    }
    this.reveal(target);
    return true;
  }
}
