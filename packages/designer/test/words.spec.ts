import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCE = 'packages/designer/src';
const LIST = 'packages/designer/words.json';
const QUOTED = /(?<=[\s([,:])(?:'([^'\n]+)'|"([^"\n]+)")(?=[\s)\],;]|$)/g;
/** Files whose texts in lower case are all for users. */
const PROSE = /comparisons|formula/;
/** Names of keys, syntax and methods, and paths of icons. */
const NO_WORDS =
  /^(Arrow\w+|Escape|P(OST|UT|ATCH)|M\d.*|\w+Expression|Identifier|Literal|[FV]( .+ V)?|\{0\})$/;

/** The texts in the source that start as a sentence does, and the names of tabs and groups. */
function wordsInSource() {
  const files = readdirSync(SOURCE, { recursive: true }).filter((it) => /\.(ts|html)$/.test(it));
  const found = files.flatMap((file) => {
    const code = readFileSync(`${SOURCE}/${file}`, 'utf8').replace(
      /\/\*\*.*?\*\/|\s\/\/ [^\n]*/gs,
      '',
    );
    const prose = PROSE.test(file)
      ? /^ +\S+: ['"](is\b.*|contains|\(?[\w']+,? [^$]*)['"],$/gm
      : /^\b$/gm;
    return [
      ...[...code.matchAll(QUOTED)]
        .map((it) => it[1] ?? it[2])
        .filter((it) => /^([A-Z↑]|\{0\})/.test(it)),
      ...[...code.matchAll(/\bt\("(.*?)"[,)]|keys="(.*?)"|^ +([A-Z][a-z]+): (?:\[|common)/gm)].map(
        (it) => it[1] ?? it[2] ?? it[3],
      ),
      ...code.split('\n').flatMap((line) => [...line.matchAll(prose)].map((it) => it[1])),
      ...(PROSE.test(file) ? [...code.matchAll(/'(is (?:not )?set)'/g)].map((it) => it[1]) : []),
    ];
  });
  return [...new Set(found)].filter((it) => !NO_WORDS.test(it)).sort();
}

describe("the designer's words.json", () => {
  it('lists the texts of the source; WRITE_WORDS=1 writes it anew', () => {
    const words = Object.fromEntries(wordsInSource().map((it) => [it, it]));
    if (process.env['WRITE_WORDS']) writeFileSync(LIST, `${JSON.stringify(words, null, 2)}\n`);
    expect(JSON.parse(readFileSync(LIST, 'utf8'))).toEqual(words);
  });
});
