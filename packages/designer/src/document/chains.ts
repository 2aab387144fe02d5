/** A key, an index, or `null` for one that is worked out when the expression runs. */
export type Step = string | number | null;

/** One name or member of a chain, with its place in the text. */
export interface Link {
  readonly step: Step;
  readonly from: number;
  readonly to: number;
}

const NAME = String.raw`[A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*`;
const STRING = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
const TOKEN = new RegExp(
  String.raw`${STRING}|${NAME}|\d*\.?\d+(?:[eE][+-]?\d+)?|\?\.(?!\d)|\S`,
  'gs',
);
const IS_NAME = new RegExp(`^${NAME}$`);
const KEYWORD = /^(true|false|null|this)$/;

/** The `{{ expressions }}` in a text. */
export const BRACES = new RegExp(String.raw`\{\{((?:${STRING}|[^'"])*?)\}\}`, 'gs');

/** Whether a key can be written as it is, at the start of a chain. */
export function isBareName(key: string): boolean {
  return IS_NAME.test(key) && !KEYWORD.test(key) && !key.startsWith('$');
}

/** A text as an expression. */
export function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`;
}

export function writeMember(key: Step): string {
  if (typeof key !== 'string') return `[${key}]`;
  return IS_NAME.test(key) && !KEYWORD.test(key) ? `.${key}` : `[${quote(key)}]`;
}

export function writeChain([head, ...members]: readonly Step[]): string {
  return `${head}${members.map(writeMember).join('')}`;
}

/** Finds each name with its members. jsep cannot do this, as it keeps no positions. */
export function findChains(source: string, offset = 0): Link[][] {
  const tokens = [...source.matchAll(TOKEN)];
  const text = (at: number): string => tokens[at]?.[0] ?? '';
  const link = (step: Step, first: number, last: number): Link => ({
    step,
    from: offset + tokens[first].index,
    to: offset + tokens[last].index + text(last).length,
  });
  const closing = (open: number): number => {
    for (let at = open, depth = 0; at < tokens.length; at++) {
      depth += Number(text(at) === '[') - Number(text(at) === ']');
      if (!depth) return at;
    }
    return -1;
  };

  return tokens.flatMap(([head], start) => {
    const startsChain = IS_NAME.test(head) && !KEYWORD.test(head) && !text(start - 1).endsWith('.');
    if (!startsChain || text(start + 1) === '(') return [];
    const links = [link(head, start, start)];
    for (let at = start + 1; ;) {
      const dot = /^\??\.$/.test(text(at));
      const next = dot ? at + 1 : at;
      const last = text(next) === '[' ? closing(next) : dot && IS_NAME.test(text(next)) ? next : -1;
      if (last < 0) return [links];
      const step = last === next ? text(next) : last === next + 2 ? literal(text(next + 1)) : null;
      links.push(link(step, at, last));
      at = last + 1;
    }
  });
}

export function stepsOf(chain: readonly Link[]): Step[] {
  return chain.map((link) => link.step);
}

const COMPARED = new RegExp(
  String.raw`^(\s*(?:[=!]=+|,)\s*)(${STRING}|-?[\d.]+|true|false)(?=\s*(?:$|[)&|?:}]))`,
);

/** The literal that a chain is compared with, as in `chain == 1` or `includes(chain, 1)`. */
export function literalsAfter(
  source: string,
  chain: readonly Link[],
): { value: unknown; from: number; to: number }[] {
  const [before, end] = [source.slice(0, chain[0].from), chain.at(-1)!.to];
  const [all, operator, token] = COMPARED.exec(source.slice(end)) ?? [];
  const alone = operator?.includes(',') ? /\bincludes\(\s*$/ : /(^|[(&|?:{])\s*$/;
  if (!all || !alone.test(before)) return [];
  const value = /^['"]/.test(token) ? literal(token) : /\d/.test(token) ? +token : token === 'true';
  return [{ value, from: end + operator.length, to: end + all.length }];
}

export function findChainsInText(text: string): Link[][] {
  return [...text.matchAll(BRACES)].flatMap((match) => findChains(match[1], match.index + 2));
}

function literal(token: string): Step {
  if (/^\d/.test(token)) return Number(token);
  if (!/^['"]./s.test(token)) return null;
  return token.slice(1, -1).replace(/\\(.)/gs, (_, it: string) => (it === 'n' ? '\n' : it));
}
