function scrollerOf(element: Element): Element | null {
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    const scrolls =
      outer.scrollHeight > outer.clientHeight + 1 &&
      /auto|scroll/.test(getComputedStyle(outer).overflowY);
    if (scrolls && outer !== element.ownerDocument.body) return outer;
  }
  return element.ownerDocument.scrollingElement;
}

/**
 * Notes where a field on screen is, and gives a function that scrolls it back there. Most browsers
 * have done so by then; this is for those that do not, and for pages that turn that off.
 */
export function holdStill(form: Element): (() => void) | undefined {
  const height = form.ownerDocument.documentElement.clientHeight;
  const anchor = [...form.querySelectorAll('fw-outlet:not(:has(fw-outlet))')].find((outlet) => {
    const { top, bottom } = outlet.getBoundingClientRect();
    return bottom > 0 && top < height;
  });
  const scroller = anchor && scrollerOf(form);
  if (!scroller) return undefined;
  const { top } = anchor.getBoundingClientRect();
  const scrolled = scroller.scrollTop;
  return () => {
    const moved = anchor.isConnected ? anchor.getBoundingClientRect().top - top : 0;
    // A scroll in the meantime is the browser's own correction, or else the user's doing.
    if (Math.abs(moved) >= 1 && scroller.scrollTop === scrolled)
      scroller.scrollBy({ top: moved, behavior: 'instant' });
  };
}
