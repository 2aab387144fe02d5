/**
 * Corrects the ARIA inside an open popup. `pt` would be the way, but it does not reach the inner
 * levels of a tree.
 */
export function mendPopup(popup: HTMLElement): void {
  for (const scroller of popup.querySelectorAll<HTMLElement>('.p-virtualscroller')) {
    scroller.tabIndex = 0;
  }
  for (const level of popup.querySelectorAll('.p-cascadeselect-option-list')) {
    level.setAttribute('role', 'group');
  }
  for (const toggler of popup.querySelectorAll('.p-tree-node-toggle-button')) {
    toggler.setAttribute('aria-hidden', 'true');
  }
  for (const item of popup.querySelectorAll('[role=treeitem]')) {
    // A tree gives the number of a node's children, where that of its siblings belongs.
    for (const name of ['aria-label', 'aria-setsize', 'aria-posinset']) item.removeAttribute(name);
    if (item.matches('.fwp-barred, :has(> div > .fwp-barred)')) {
      item.setAttribute('aria-disabled', 'true');
    }
    if (item.matches('.p-cascadeselect-option-group')) {
      item.setAttribute('aria-expanded', String(item.matches(':has(> ul)')));
    }
  }
}
