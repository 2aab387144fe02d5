import type { Plugin } from '@formwright/core/model';
import { toNumber } from './conditions';

/** Only forms that compare a text with a number need this. */
export const abpPlugin: Plugin = { name: 'abp', functions: { abpNumber: toNumber } };
