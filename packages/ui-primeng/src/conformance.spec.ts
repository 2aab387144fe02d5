import { provideFormwright } from '@formwright/core';
import { describeConformance } from '@formwright/core/testing';
import { withPrimeNg } from '@formwright/ui-primeng';

describeConformance('primeng', { providers: [provideFormwright(withPrimeNg())] });
