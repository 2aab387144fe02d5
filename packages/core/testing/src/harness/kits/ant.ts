import type { Driver } from '../drivers';

/** The types that Ant Design draws in a way that the usual drivers cannot work. */
export const ANT: Readonly<Record<string, Driver>> = {};
