import { provideFormwright, withPlugin } from '@formwright/core';
import { describeConformance } from '@formwright/core/testing';
import { signature } from '@formwright/plugin-signature';
import { withAnt } from '@formwright/ui-ant';
import { withMaterial } from '@formwright/ui-material';
import { withNative } from '@formwright/ui-native';
import { withPrimeNg } from '@formwright/ui-primeng';

for (const [name, pack] of Object.entries({
  native: withNative,
  material: withMaterial,
  ant: withAnt,
  primeng: withPrimeNg,
})) {
  describeConformance(`the plugin in ${name}:`, {
    providers: [provideFormwright(pack(), withPlugin(signature))],
    cases: [{ field: { type: 'signature' }, value: { name: 'Ada' }, answer: 'Ada' }],
  });
}
