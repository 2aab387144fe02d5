/** A frame that is off screen may never be painted, and does not say so. In milliseconds. */
const PATIENCE = 1000;

/** Resolves once the browser has painted the next frame, or at once if the page is not seen. */
export function afterPaint(page: Document): Promise<void> {
  return new Promise((resolve) => {
    if (page.hidden) return resolve();
    const timer = setTimeout(resolve, PATIENCE);
    requestAnimationFrame(() => setTimeout(() => (clearTimeout(timer), resolve())));
  });
}
