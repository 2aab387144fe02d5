import type { Driver } from '../drivers';

/** The types that Material draws in a way that the usual drivers cannot work. */
export const MATERIAL: Readonly<Record<string, Driver>> = {};
