/** Whether an element takes up room on the page. A transparent input over its picture does. */
export function isShown(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true });
}

export function textOf(element: Element | null | undefined): string {
  return (element?.textContent ?? '').replace(/\s+/g, ' ').trim();
}

export function shown<E extends HTMLElement = HTMLElement>(
  root: ParentNode,
  selector: string,
): E[] {
  return [...root.querySelectorAll<E>(selector)].filter(isShown);
}

/** The texts of the elements whose ids are in an attribute. */
export function referred(element: Element, attribute: string): string {
  const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids
    .map((id) => textOf(element.ownerDocument.getElementById(id)))
    .join(' ')
    .trim();
}

/** What a screen reader calls a control. */
export function nameOf(element: Element): string {
  const labels = [...((element as HTMLInputElement).labels ?? [])];
  return (
    referred(element, 'aria-labelledby') ||
    element.getAttribute('aria-label') ||
    labels.map(textOf).join(' ') ||
    textOf(element)
  );
}

/** The elements that Tab reaches. */
export function tabbable(root: ParentNode): HTMLElement[] {
  const all = shown(root, 'input, select, textarea, button, summary, a[href], [tabindex]');
  return all.filter(
    (element) =>
      element.tabIndex >= 0 && !element.matches(':disabled') && !element.closest('[inert]'),
  );
}

const TYPED =
  'textarea, input:not([type]), input:is([type=text], [type=search], [type=email], [type=password], [type=tel], [type=url])';

export function textBoxes(root: ParentNode): HTMLInputElement[] {
  return shown<HTMLInputElement>(root, TYPED).filter(
    (box) => !box.closest('[aria-hidden=true], [class*=hidden-accessible]'),
  );
}

/** Kits put their popups at the end of the page, outside every form. */
export function popups(field: Element): HTMLElement[] {
  return [...field.ownerDocument.body.children].filter(
    (child): child is HTMLElement =>
      child.matches('div') &&
      !child.querySelector('fw-form') &&
      !child.matches(
        '[class*=jasmine], .cdk-describedby-message-container, .cdk-live-announcer-element',
      ),
  );
}

/** The innermost shown elements that read exactly `text`. */
export function withText(roots: readonly Element[], text: string): HTMLElement[] {
  const ownText = (element: Element): boolean =>
    textOf(element) === text && ![...element.children].some((child) => textOf(child) === text);
  return roots.flatMap((root) =>
    [...root.querySelectorAll<HTMLElement>('*')].filter(ownText).filter(isShown),
  );
}

/** The texts that a sighted user reads in a field, apart from its label and messages. */
export function visibleTexts(field: HTMLElement): string[] {
  const walker = field.ownerDocument.createTreeWalker(field, NodeFilter.SHOW_TEXT);
  const id = field.dataset['id'];
  const apart = `option, .fw-unseen, [id="${id}-label"], [id="${id}-hint"], [id="${id}-error"], .fw-load-status, [class*=hidden-accessible], .cdk-visually-hidden`;
  const texts: string[] = [];
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement!;
    if (isShown(parent) && !parent.closest(apart))
      texts.push(walker.currentNode.textContent!.trim());
  }
  const selected = shown<HTMLSelectElement>(field, 'select').flatMap((it) => [
    ...it.selectedOptions,
  ]);
  const typed = textBoxes(field).map((box) => box.value);
  return [...texts, ...selected.filter((it) => it.value).map(textOf), ...typed].filter(Boolean);
}
