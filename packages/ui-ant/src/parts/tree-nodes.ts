import type { Option, TreeRow } from '@formwright/core/pack';
import type { NzTreeNodeOptions } from 'ng-zorro-antd/core/tree';

/** No node is selectable, or the kit would take a second click on the chosen one to clear it. */
function toNode({ key, label, disabled }: Option): NzTreeNodeOptions {
  return { key, title: label, disabled, selectable: false, isLeaf: true };
}

/**
 * Nests the rows of a tree for the kit, with the remark as a last line. The kit takes the label
 * of the value from its nodes, so a chosen option that has no row goes into a folded branch.
 */
export function toNodes(
  rows: readonly TreeRow[],
  chosen: Option | undefined,
  remark: string,
): NzTreeNodeOptions[] {
  const levels: NzTreeNodeOptions[][] = [[]];
  let unlisted = rows.some((row) => row.option.key === chosen?.key) ? undefined : chosen;
  for (const row of rows) {
    const children: NzTreeNodeOptions[] = [];
    if (unlisted && row.expanded === false) {
      children.push(toNode(unlisted));
      unlisted = undefined;
    }
    levels[row.level - 1].push({
      ...toNode(row.option),
      isLeaf: row.expanded === undefined,
      children,
      row,
    });
    levels[row.level] = children;
  }
  if (remark) levels[0].push({ key: '', title: remark, disabled: true, isLeaf: true });
  else if (unlisted && !rows.length) levels[0].push(toNode(unlisted));
  return levels[0];
}
