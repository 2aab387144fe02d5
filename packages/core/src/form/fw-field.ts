import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import { formatPath, type Path } from '@formwright/core/model';
import { FwOutlet } from '../widgets/fw-outlet';
import { FormHost } from './form-host';

/**
 * Draws one field in the host's own layout, inside `<fw-form>`. Fields that are not placed follow
 * in their usual order, so that none is lost when the definition gains one.
 *
 * @example
 * ```html
 * <fw-form [definition]="json"><aside><fw-field path="notes" /></aside></fw-form>
 * ```
 */
@Component({
  selector: 'fw-field',
  imports: [FwOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (field(); as field) {
      <fw-outlet [field]="field" />
    } @else if (host.form()) {
      <p class="fw-notice">
        The form has no field at {{ place() }}. Check the path of this fw-field.
      </p>
    }
  `,
})
export class FwField {
  /** A top-level key, or a list of keys and row indexes. */
  readonly path = input.required<Path | string>();

  /** @internal */
  protected readonly host = inject(FormHost);
  /** @internal */
  protected readonly field = computed(() => this.host.form()?.find(this.path()));
  /** @internal */
  protected readonly place = computed(() => formatPath([this.path()].flat()));

  constructor() {
    const { placed } = this.host;
    effect((onCleanup) => {
      const field = this.field();
      if (!field) return;
      placed.update((all) => [...all, field]);
      onCleanup(() => placed.update((all) => all.filter((it) => it !== field)));
    });
  }
}
