import { availableParallelism } from 'node:os';

const MB = 1024 * 1024;

/** Sizes are in bytes, and times in milliseconds. */
export const LIMITS = {
  definition: 5 * MB,
  /** A submission as JSON. */
  value: 1 * MB,
  /** An upload, or a submission with files. */
  multipart: 5 * MB,
  /** A checked value is longer than what was sent, as it names every empty field. */
  storedValue: 5 * MB,
  /** A page of submissions ends with the one that takes it past this. */
  page: 2 * MB,
  errors: 200,
  checks: {
    processes: Math.min(Math.max(availableParallelism(), 3), 4),
    memory: 512 * MB,
    runTime: 10_000,
    waitTime: 20_000,
    waitingInLane: 32 * MB,
    waitingInAll: 128 * MB,
  },
} as const;

export const megabytes = (bytes: number): string => `${bytes / MB} MB`;
