import { provideFormwright } from '@formwright/core';
import { describeConformance } from '@formwright/core/testing';
import { withMaterial } from '@formwright/ui-material';

describeConformance('material', { providers: [provideFormwright(withMaterial())] });
