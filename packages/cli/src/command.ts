import type { Plugin } from '@formwright/core/model';
import type { SourceFile } from './source-file';

export const FINE = 0;
export const INVALID = 1;
export const UNREADABLE = 2;

/** Something to tell the user, at a place in a file if it has one. */
export interface Report {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly severity?: 'error' | 'warning';
  readonly message: string;
}

/** Ends a command with these reports and this exit code. */
export class Refusal extends Error {
  constructor(
    readonly code: number,
    readonly reports: readonly Report[],
  ) {
    super(reports[0].message);
  }
}

/** A report on one line, in the form that editors make a link of. */
export function lineOf({ file, line, column, severity, message }: Report): string {
  const place = [file ?? 'formwright', line, column].filter((it) => it !== undefined).join(':');
  // A definition's own text could otherwise break the line or steer the terminal.
  const plain = message.replace(/\p{Cc}+/gu, ' ');
  return `${place}: ${severity === 'warning' ? 'warning: ' : ''}${plain}`;
}

/** What a command is given. */
export interface Call {
  readonly files: readonly string[];
  readonly options: Readonly<Record<string, string | undefined>>;
  readonly plugins: readonly Plugin[];
  open(name: string): Promise<SourceFile>;
}

/** What a command has to say. */
export interface Outcome {
  readonly code: number;
  /** For standard output. */
  readonly text: string;
  /** For standard error. */
  readonly notes?: readonly Report[];
  /** All of it, under `--json`. */
  readonly json: unknown;
}

export interface Command {
  /** The files that it takes; `...` after the last allows more. */
  readonly takes: string;
  readonly summary: string;
  /** Its own options, each with the name of its value and what it does. */
  readonly options: Readonly<Record<string, readonly [value: string, meaning: string]>>;
  run(call: Call): Promise<Outcome>;
}

export const pretty = (json: unknown): string => JSON.stringify(json, null, 2);
