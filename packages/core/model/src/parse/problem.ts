import { formatPath, type Path } from '../json/json';

/** What kind of fault a {@link Problem} is. */
export type ProblemCode =
  | 'invalid-json'
  | 'unsupported-version'
  | 'limit'
  | 'missing-property'
  | 'invalid-property'
  | 'unknown-property'
  | 'unknown-type'
  | 'unknown-validator'
  | 'unknown-function'
  | 'unknown-name'
  | 'unknown-ref'
  | 'duplicate-key'
  | 'invalid-expression'
  | 'cycle'
  | 'name-clash';

/** One fault in a definition. */
export interface Problem {
  readonly code: ProblemCode;
  /** Errors stop the definition from being used; warnings do not. */
  readonly severity: 'error' | 'warning';
  /** Where the fault is in the definition's JSON. */
  readonly path: Path;
  /** What is wrong, followed by the remedy. */
  readonly message: string;
  /** The remedy alone. */
  readonly remedy: string;
}

const PROBLEMS_IN_MESSAGE = 20;

/** Thrown by `parseForm`. `problems` lists every error, and then every warning. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';

  constructor(readonly problems: readonly Problem[]) {
    const errors = problems.filter((problem) => problem.severity === 'error');
    const lines = errors
      .slice(0, PROBLEMS_IN_MESSAGE)
      .map((problem) => `\n  ${formatPath(problem.path)}: ${problem.message}`);
    if (errors.length > lines.length) lines.push(`\n  and ${errors.length - lines.length} more`);
    super(`The form definition cannot be used:${lines.join('')}`);
  }
}

export function problem(
  code: ProblemCode,
  path: Path,
  fault: string,
  remedy: string,
  severity: Problem['severity'] = 'error',
): Problem {
  return { code, severity, path, message: `${fault} ${remedy}`, remedy };
}

/** Stops at a fault after which nothing more can be learnt from the input. */
export function refuse(code: ProblemCode, path: Path, fault: string, remedy: string): never {
  throw new DefinitionError([problem(code, path, fault, remedy)]);
}

/** Shows a piece of the input inside a message, cut to a readable length. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
