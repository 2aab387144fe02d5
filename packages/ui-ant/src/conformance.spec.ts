import { provideFormwright } from '@formwright/core';
import { describeConformance } from '@formwright/core/testing';
import { withAnt } from '@formwright/ui-ant';
import { withStylesheet } from './with-stylesheet.spec';

describe('Ant Design:', () => {
  withStylesheet();
  describeConformance('ant', { providers: [provideFormwright(withAnt())] });
});
