import type { Diagnostic } from '@codemirror/lint';
import type { Path, Problem } from '@formwright/core/model';
import {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';

const MOST = 500;

/** Marks where a text stops being a definition. */
export function markFault(text: string, message: string): Diagnostic[] {
  const errors: ParseError[] = [];
  try {
    parseTree(text, errors, { disallowComments: true });
  } catch (error) {
    // Text that nests too deep for the parser is marked at its start.
    if (!(error instanceof RangeError)) throw error;
  }
  const [first] = errors;
  const from = Math.min(first?.offset ?? 0, text.length);
  const to = Math.min(from + (first?.length || 1), text.length);
  const source =
    first && printParseErrorCode(first.error).replace(/\B[A-Z]/g, (it) => ` ${it.toLowerCase()}`);
  return [{ from, to, severity: 'error', message, source }];
}

/** Marks each problem at its value. One about something missing goes to the nearest that is there. */
export function markProblems(text: string, problems: readonly Problem[]): Diagnostic[] {
  const root = problems.length ? parseTree(text) : undefined;
  if (!root) return [];
  return problems.slice(0, MOST).map(({ path, code, severity, message }) => {
    const found = locate(root, path);
    const node = code === 'unknown-property' ? (found.parent?.children?.[0] ?? found) : found;
    return {
      from: node.offset,
      to: node.offset + (node.children ? 1 : node.length),
      severity,
      message,
    };
  });
}

/** Where the text of what is at a path starts. */
export function offsetOf(text: string, path: Path): number {
  const root = parseTree(text);
  return root ? locate(root, path).offset : 0;
}

function locate(root: Node, path: Path): Node {
  // Paths start at "fields", which a bare list leaves out.
  const steps = path.slice(root.type === 'array' ? 1 : 0);
  for (; steps.length; steps.pop()) {
    const node = findNodeAtLocation(root, steps);
    if (node) return node;
  }
  return root;
}
