import { Injectable } from '@angular/core';

export interface Entry {
  readonly id: string;
  readonly name: string;
}

const RECORDS: Readonly<Record<string, readonly Entry[]>> = {
  rooms: [
    { id: 'R1', name: 'Atrium' },
    { id: 'R2', name: 'Boardroom' },
    { id: 'R3', name: 'Library' },
  ],
  projects: [
    { id: 'P1', name: 'Bridge' },
    { id: 'P2', name: 'Harbour' },
  ],
};

/** Stands for an app's own data service. */
@Injectable({ providedIn: 'root' })
export class Directory {
  readonly kinds: readonly string[] = Object.keys(RECORDS);

  find(kind: string, id: string): Entry | undefined {
    return RECORDS[kind]?.find((entry) => entry.id === id.toUpperCase());
  }
}
