import { computed, Directive, untracked, type Signal } from '@angular/core';
import { ArrayLayoutWidget } from '@formwright/core';
import { sameValue, type FieldState } from '@formwright/core/model';
import { injectNearCells } from './near-cells';

/** One column of an array that is drawn as a table. */
export interface Column {
  /** Unique in the table. */
  readonly id: string;
  readonly index: number;
  readonly label: string;
  readonly required: boolean;
}

/** The base of an array drawn as a table: a column for each field of the item. */
@Directive()
export abstract class TableWidget extends ArrayLayoutWidget {
  private readonly grouped = this.field.model.item.kind === 'group';

  protected readonly columns: Signal<readonly Column[]> = computed(
    () => {
      const { item } = this.field.model;
      const rows = this.rows();
      return (this.grouped ? item.children : [item]).flatMap((model, index) => {
        const cells = (row: FieldState): FieldState => this.cell(row, { index });
        const firstRow = rows.find((row) => cells(row)?.visible());
        const first = firstRow && cells(firstRow);
        const hidden = rows.length ? !first : model.json['visible'] === false;
        if (model.type === 'hidden' || hidden) return [];
        const label = (first ? first.label() : this.field.text(model.label)) || (model.key ?? '');
        const required = first ? first.required() : model.json['required'] === true;
        return [
          {
            id: `column-${index}`,
            index,
            label: label || this.field.message('entryValue'),
            required,
          },
        ];
      });
    },
    { equal: sameValue },
  );

  private readonly cells = computed(() => {
    const columns = this.columns();
    return this.slots().flatMap((slot) =>
      this.isGap(slot) ? [] : [columns.map((it) => this.cell(slot, it))],
    );
  });
  private readonly near = injectNearCells(this.cells, this.partial);

  /** Whether to draw a cell. In a large form, those far to the side are left empty. */
  protected mounts(row: FieldState, column: Column): boolean {
    return this.near()?.has(this.cell(row, column)) ?? true;
  }

  protected cell(row: FieldState, { index }: Pick<Column, 'index'>): FieldState {
    return this.grouped ? untracked(() => row.children()[index]) : row;
  }

  /** The row, if it is a group and so has errors and focus requests that no cell answers for. */
  protected ownRow(row: FieldState): FieldState | undefined {
    return this.grouped ? row : undefined;
  }
}
