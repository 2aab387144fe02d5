import { ChangeDetectionStrategy, Component, Directive, inject } from '@angular/core';
import { FieldContext, FwButton, ObjectLayoutWidget } from '@formwright/core';
import type { FieldState, LayoutState } from '@formwright/core/model';

/** Moves on through a wizard, and takes focus along: the button that was used may be gone. */
async function turn(steps: LayoutState, going: Promise<boolean>): Promise<void> {
  if (await going) steps.panels()[steps.activeIndex()].focus();
}

/** The base of tabs and steps. Which panel is open is the field's state, never the kit's. */
@Directive({ host: { '(keydown.enter)': 'enterKey($event)' } })
export abstract class PanelsWidget extends ObjectLayoutWidget<LayoutState> {
  protected active(): FieldState | undefined {
    return this.field.panels()[this.field.activeIndex()];
  }

  protected title(panel: FieldState): string {
    return panel.label() || String(this.field.panels().indexOf(panel) + 1);
  }

  /** Opens a tab, or goes to a step if those before it are valid. Resolves to whether it did. */
  protected async open(index: number): Promise<boolean> {
    if (this.field.model.type === 'steps') return this.field.goTo(index);
    this.field.select(index);
    return true;
  }

  /** Before the last step, Enter in a text box means Next rather than Submit. */
  protected enterKey(event: Event): void {
    const { field } = this;
    const last = field.activeIndex() >= field.panels().length - 1;
    const submits = (event.target as Element).localName === 'input' && !event.defaultPrevented;
    if (field.model.type !== 'steps' || last || !submits || (event as KeyboardEvent).isComposing)
      return;
    event.preventDefault();
    void turn(field, field.next());
  }
}

/** The Back and Next buttons of a steps widget. */
@Component({
  selector: 'fw-step-buttons',
  imports: [FwButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-buttons' },
  styles: ':host { margin-block: 0.5rem 1rem; }',
  template: `
    @if (steps.activeIndex() > 0) {
      <fw-button [label]="steps.message('previous')" (pressed)="turn(steps, steps.previous())" />
    }
    @if (steps.activeIndex() < steps.panels().length - 1) {
      <fw-button
        kind="primary"
        [label]="steps.message('next')"
        (pressed)="turn(steps, steps.next())"
      />
    }
  `,
})
export class FwStepButtons {
  /** @internal */
  protected readonly steps = inject<FieldContext<LayoutState>>(FieldContext).field;
  /** @internal */
  protected readonly turn = turn;
}
