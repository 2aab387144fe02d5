import { definePreset } from '@primeuix/themes';
import Aura from '@primeuix/themes/aura';

/** Aura, with darker shades where its own text colours fall short of WCAG AA. */
export const FALLBACK_PRESET: object = definePreset(Aura, {
  semantic: {
    colorScheme: {
      light: {
        primary: {
          color: '{primary.700}',
          hoverColor: '{primary.800}',
          activeColor: '{primary.900}',
        },
      },
    },
  },
  components: { togglebutton: { colorScheme: { light: { root: { color: '{surface.600}' } } } } },
});
