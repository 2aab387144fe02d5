import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { readText, type Path } from '@formwright/core/model';
import { ImportError, readInput } from '@formwright/import';
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { Refusal, UNREADABLE, type Report } from './command';

const REASONS = new Map([
  ['ENOENT', 'There is no such file. Check its name and folder.'],
  ['EISDIR', 'This is a folder. Name the files in it.'],
  ['EACCES', 'The file may not be read. Check its permissions.'],
]);

function placeIn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** A file that the command reads, which can say where in it a JSON path is. */
export class SourceFile {
  private parsed?: { readonly text: string; readonly tree: Node | undefined };

  constructor(
    readonly name: string,
    readonly bytes: Uint8Array,
  ) {}

  static async open(name: string, stdin: NodeJS.ReadableStream): Promise<SourceFile> {
    try {
      return name === '-'
        ? new SourceFile('<stdin>', await buffer(stdin))
        : new SourceFile(name, await readFile(name));
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw new Refusal(UNREADABLE, [{ file: name, message: REASONS.get(code ?? '') ?? message }]);
    }
  }

  json(): unknown {
    return this.reading(() => readInput(this.bytes));
  }

  /** Turns a failure to read or import the file into a refusal that names it. */
  reading<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      const message = error.message.replace(/the "(form|from)" option/, '--$1');
      throw new Refusal(UNREADABLE, [{ file: this.name, ...error.place, message }]);
    }
  }

  /** A report at the value that its path leads to, or else at the nearest thing around it. */
  report<R extends { readonly path: Path; readonly message: string; readonly code?: string }>(
    about: R,
  ): R & Report {
    const { text, tree } = (this.parsed ??= this.parse());
    let node: Node | undefined;
    for (let steps = about.path.length; tree && !node; steps--) {
      node = findNodeAtLocation(tree, about.path.slice(0, steps));
    }
    const atName = about.code === 'unknown-property' && node?.parent?.type === 'property';
    return {
      file: this.name,
      ...(node && placeIn(text, (atName ? node.parent! : node).offset)),
      ...about,
    };
  }

  /** A CSV file has no tree; its notes name their own lines. */
  private parse(): { text: string; tree: Node | undefined } {
    try {
      readInput(this.bytes);
    } catch {
      return { text: '', tree: undefined };
    }
    const text = readText(this.bytes);
    return { text, tree: parseTree(text, [], { allowTrailingComma: true }) };
  }
}
