/** Links the kit's stylesheet for the current `describe` alone: all packs' specs share one page. */
export function withStylesheet(): void {
  const link = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: '/ng-zorro-antd.min.css',
  });
  beforeAll(async () => {
    await new Promise((resolve, reject) => {
      Object.assign(link, { onload: resolve, onerror: reject });
      document.head.prepend(link);
    });
  });
  afterAll(() => link.remove());
}
