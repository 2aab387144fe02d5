import { provideFormwright } from '@formwright/core';
import { describeConformance } from '@formwright/core/testing';
import { withNative } from '@formwright/ui-native';

describeConformance('native', { providers: [provideFormwright(withNative())] });
