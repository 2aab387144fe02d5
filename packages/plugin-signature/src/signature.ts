import type { BrowserPlugin } from '@formwright/core';
import { signaturePlugin } from '@formwright/plugin-signature/model';

/**
 * Adds the type `signature` to every pack.
 *
 * @example
 * ```ts
 * provideFormwright(withMaterial(), withPlugin(signature))
 * ```
 */
export const signature: BrowserPlugin = {
  ...signaturePlugin,
  widgets: {
    signature: () => import('./signature-widget').then((it) => it.SignatureWidget),
    'signature:view': () => import('./signature-view').then((it) => it.SignatureView),
  },
  designer: () => import('./descriptions').then((it) => it.DESCRIPTIONS),
};
