import type { TypeDescription } from '@formwright/core';

export const DESCRIPTIONS: Readonly<Record<string, TypeDescription>> = {
  signature: {
    label: 'Signature',
    properties: [
      {
        type: 'integer',
        key: 'height',
        label: 'Height in pixels',
        default: 160,
        min: 40,
        max: 1000,
      },
      { type: 'color', key: 'penColor', label: 'Ink colour' },
    ],
  },
};
