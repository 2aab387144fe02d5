import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FwFields, Widget } from '@formwright/core';
import type { ControlState, MapState, VariantState } from '@formwright/core/model';
import { valueText } from '../text/value-text';

/** Any field as text. Tabs and steps are laid out one after the other. */
@Component({
  selector: 'fw-view',
  imports: [FwFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    :host {
      display: block;
    }
    dl {
      margin: 0 0 0.75rem;
    }
    dt {
      color: var(--fw-c-muted);
      font-size: 0.875em;
    }
    dd {
      margin: 0;
      white-space: pre-wrap;
    }
    .title {
      margin-block: 0.25rem 0.5rem;
      font-weight: 600;
    }
    .row {
      padding-inline-start: 0.75rem;
      border-inline-start: 2px solid var(--fw-c-line);
      margin-block-end: 0.5rem;
    }
  `,
  template: `
    @if (field.model.kind === 'control') {
      <dl>
        <dt [class.fw-unseen]="!title()">{{ title() || context.name() }}</dt>
        <dd>{{ text() || '—' }}</dd>
      </dl>
    } @else if (field.model.kind !== 'static') {
      <div role="group" [class.row]="isRow" [attr.aria-label]="title() || null">
        @if (title()) {
          <div class="title">{{ title() }}</div>
        }
        <fw-fields [of]="field" />
        @if (!field.children().length) {
          <p>—</p>
        }
      </div>
    }
  `,
})
export class ViewWidget extends Widget {
  private readonly holder = this.field.parent!;
  protected readonly isRow = /^(array|map)$/.test(this.holder.model.kind);
  protected readonly text = computed(() => valueText(this.field as ControlState));
  protected readonly title = computed(() => {
    const { holder, field } = this;
    if (holder.model.kind === 'map') return (holder as MapState).keyOf(field);
    if (holder.model.kind !== 'variant') return field.label() || (field.model.key ?? '');
    return (holder as VariantState).caseLabels()[(holder as VariantState).chosen()];
  });
}
