import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { sameValue } from '@formwright/core/model';
import { Store } from '../state/store';
import { CanvasNode } from './canvas-node';
import { layoutOf, type Slot } from './sketch';

/** The children of a node, on the form's grid. */
@Component({
  selector: 'fwd-list',
  imports: [CanvasNode],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="fw-grid" [class.fw-inline]="inline()" [attr.data-list]="slot().of">
      @for (child of children(); track child.id) {
        <fwd-node [of]="child.id" />
      } @empty {
        <p class="fwd-empty">
          @if (node()?.role === 'form') {
            <b>This form is empty</b> Pick a field from the list, or drag it here.
          } @else {
            Drag fields here
          }
        </p>
      }
    </div>
  `,
})
export class CanvasList {
  readonly slot = input.required<Slot>();

  private readonly store = inject(Store);
  protected readonly node = computed(() => this.store.tree().nodes.get(this.slot().of));
  protected readonly inline = computed(() => {
    const node = this.node();
    return node !== undefined && layoutOf(node) === 'inline';
  });
  protected readonly children = computed(
    () => {
      const { only } = this.slot();
      const all = this.node()?.children.map(({ id }) => ({ id })) ?? [];
      return all.filter(({ id }) => id === (only ?? id));
    },
    { equal: sameValue },
  );
}
