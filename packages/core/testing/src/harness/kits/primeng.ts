import type { Driver } from '../drivers';

/** The types that PrimeNG draws in a way that the usual drivers cannot work. */
export const PRIMENG: Readonly<Record<string, Driver>> = {};
