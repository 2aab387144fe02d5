import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  type Signal,
  type Type,
} from '@angular/core';
import type { FieldState } from '@formwright/core/model';
import { Setup } from '../setup/setup';
import { WidgetLoader } from '../setup/widget-loader';
import { FieldContext } from '../widgets/field-context';
import { FwIcon } from './fw-icon';

/** The field's `help`, as a tooltip in the look of the active pack. */
@Component({
  selector: 'fw-help',
  imports: [NgComponentOutlet, FwIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'fw-help',
    '(mouseenter)': 'open.set(true)',
    '(mouseleave)': 'open.set(false)',
    '(document:keydown.escape)': 'open.set(false)',
  },
  template: `
    @if (look(); as look) {
      <ng-container [ngComponentOutlet]="look" />
    } @else {
      <button
        type="button"
        class="fw-help-button"
        [attr.aria-label]="field.message('help')"
        [attr.aria-describedby]="field.id + '-help'"
        (focus)="open.set(true)"
        (click)="open.set(true)"
        (blur)="open.set(false)"
      >
        <fw-icon name="help" />
      </button>
      <span role="tooltip" class="fw-tooltip" [id]="field.id + '-help'" [hidden]="!open()">{{
        field.help()
      }}</span>
    }
  `,
})
export class FwHelp {
  readonly field: FieldState = inject(FieldContext).field;
  private readonly source = inject(Setup).pack.help;
  private readonly loader = inject(WidgetLoader);
  /** @internal The plain tooltip stands in while the pack's is loading. */
  protected readonly look: Signal<Type<unknown> | undefined> = computed(() => {
    const loaded = this.source && this.loader.load(this.source);
    return typeof loaded === 'function' ? loaded : undefined;
  });
  /** @internal */
  protected readonly open = signal(false);
}
