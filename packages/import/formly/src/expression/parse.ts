import jsep from 'jsep';
import { Untranslatable } from './term';

/** The syntax that real forms use, beyond what jsep knows. */
export type Node =
  | jsep.CoreExpression
  | { readonly type: 'Arrow'; readonly parameter: string; readonly body: Node }
  | { readonly type: 'Pattern'; readonly source: string; readonly flags: string };

interface Parser {
  readonly expr: string;
  index: number;
  parse(): Node;
  gobbleSpaces(): void;
  gobbleExpression(): Node | false;
  gobbleToken(): Node | false;
  gobbleTokenProperty(node: Node): Node;
}

const LONGEST = 10_000;

export function parse(text: string): Node {
  if (text.length > LONGEST) throw new Untranslatable('it is too long');
  try {
    return createParser(text).parse();
  } catch (error) {
    if (error instanceof Untranslatable) throw error;
    throw new Untranslatable(`it could not be read (${(error as Error).message})`);
  }
}

/** A subclass, because jsep's plugins are global and would change how definitions are parsed. */
function createParser(text: string): Parser {
  const { Jsep } = jsep as unknown as { Jsep: new (text: string) => Parser };
  return new (class extends Jsep {
    override gobbleToken(): Node | false {
      this.gobbleSpaces();
      if (this.take(/typeof\b/y)) {
        const argument = this.present(this.gobbleToken());
        return { type: 'UnaryExpression', operator: 'typeof', argument, prefix: true } as Node;
      }
      const arrow = this.take(/(?:([\w$]+)|\(\s*([\w$]+)\s*\))\s*=>/y);
      if (arrow) {
        const body = this.present(this.gobbleExpression());
        return { type: 'Arrow', parameter: arrow[1] ?? arrow[2], body };
      }
      const pattern = this.take(/\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/([a-z]*)/y);
      if (pattern) {
        return this.gobbleTokenProperty({ type: 'Pattern', source: pattern[1], flags: pattern[2] });
      }
      return this.take(/`/y) ? this.gobbleTokenProperty(this.template()) : super.gobbleToken();
    }

    /** Reads a template literal as the sum of its pieces. */
    private template(): Node {
      const piece = (): Node => {
        const raw = this.take(/(?:\\[^]|\$(?!\{)|[^`\\$])*/y)![0];
        const value = raw.replace(/\\([^])/g, (_, it: string) => (it === 'n' ? '\n' : it));
        return { type: 'Literal', value, raw };
      };
      const plus = (left: Node, right: Node): Node =>
        ({ type: 'BinaryExpression', operator: '+', left, right }) as Node;
      let sum = piece();
      while (this.take(/\$\{/y)) {
        sum = plus(sum, this.present(this.gobbleExpression()));
        this.present(this.take(/\s*\}/y));
        sum = plus(sum, piece());
      }
      this.present(this.take(/`/y));
      return sum;
    }

    private take(pattern: RegExp): RegExpExecArray | null {
      pattern.lastIndex = this.index;
      const match = pattern.exec(this.expr);
      if (match) this.index = pattern.lastIndex;
      return match;
    }

    private present<T>(part: T | false | null): T {
      if (!part) throw new Untranslatable('it is incomplete');
      return part;
    }
  })(text);
}
