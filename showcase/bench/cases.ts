import type { Page } from '@playwright/test';
import { inBrowser, type App } from './apps';

export const CONTENDERS = {
  Formwright: ['formwright', ''],
  'With mountAll': ['formwright', '&mountAll'],
  'Value not bound': ['formwright', '&unbound'],
  'By hand': ['hand', ''],
  Formly: ['formly', ''],
  'JSON Forms': ['jsonforms', ''],
} as const satisfies Record<string, [App, string]>;
export type Contender = keyof typeof CONTENDERS;

const FLAT = ['keystroke', 'toggle', 'setValue'] as const;
const ROWS = ['keystroke', 'insert', 'move', 'setValue'] as const;

export const SHAPES = {
  '20 flat': { kind: 'flat', fields: 20, steps: FLAT },
  '100 flat': { kind: 'flat', fields: 100, steps: FLAT },
  '1,000 flat': { kind: 'flat', fields: 1000, steps: FLAT },
  '10,000 flat': { kind: 'flat', fields: 10_000, steps: FLAT },
  '1,000 in sections': { kind: 'sections', fields: 1000, steps: FLAT },
  '72 × 36 table': { kind: 'table', fields: 36, rows: 72, steps: ROWS },
  '10,000 rows of 3': { kind: 'table', fields: 3, rows: 10_000, steps: ROWS },
  '1,000 in a chain': { kind: 'chain', fields: 1000, steps: ['keystroke'] },
} as const;
export type ShapeName = keyof typeof SHAPES;

export type Metric = 'paint' | 'heap' | (typeof FLAT)[number] | (typeof ROWS)[number];
/** Milliseconds, and megabytes for the heap. What did not finish within the cap is missing. */
export type Figures = Partial<Record<Metric, number>>;

/** Seconds for one page, from navigation to its last measurement. Most targets need the peers' 1,000. */
export const capOf = (name: ShapeName): number => (name === '1,000 flat' ? 150 : 30);
/** A case gets up to this many pages, but no more once it has taken this many seconds. */
const RUNS = 5;
const ENOUGH = 12;
/** First paint varies most, so where targets rest on it, pages go on for that alone, up to these. */
const PAINTS = 21;
const ENOUGH_PAINTS = 50;
const CLOSE: readonly ShapeName[] = ['20 flat', '1,000 flat'];

async function heap(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  for (let round = 0; round < 2; round++) await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
}

function queryOf(name: ShapeName, contender: Contender): string {
  const shape = SHAPES[name];
  return `kind=${shape.kind}&fields=${shape.fields}&rows=${'rows' in shape ? shape.rows : 0}${CONTENDERS[contender][1]}`;
}

async function runOnce(name: ShapeName, contender: Contender, whole: boolean): Promise<Figures> {
  const figures: Figures = {};
  const { kind, steps } = SHAPES[name];
  await inBrowser(
    CONTENDERS[contender][0],
    queryOf(name, contender),
    capOf(name) * 1000,
    async (page) => {
      figures.paint = await page.evaluate<number>('measure.paint()');
      if (!whole) return;
      await page.waitForTimeout(300);
      figures.heap = await heap(page);
      for (const step of steps)
        figures[step] = await page.evaluate<number>(`measure.${step}({ kind: '${kind}' })`);
    },
  ).catch((error: Error) => {
    // A page that runs out of memory has not finished either. Any other failure is a fault here.
    if (!/crash/i.test(error.message)) throw new Error(`${contender}, ${name}: ${error.message}`);
  });
  return figures;
}

/** The medians for one shape. Contenders take turns, so that a slow minute slows them all. */
export async function runShape(
  name: ShapeName,
  contenders: readonly Contender[],
): Promise<Partial<Record<Contender, Figures>>> {
  const all = contenders.map((contender) => ({ contender, seconds: 0, runs: [] as Figures[] }));
  const [runs, enough] = CLOSE.includes(name) ? [PAINTS, ENOUGH_PAINTS] : [RUNS, ENOUGH];
  for (let run = 0; run < runs; run++) {
    for (const one of all.filter(({ seconds }) => seconds < enough)) {
      const start = performance.now();
      one.runs.push(await runOnce(name, one.contender, run < RUNS && one.seconds < ENOUGH));
      one.seconds += (performance.now() - start) / 1000;
    }
  }
  const medians = (runs: Figures[]): Figures =>
    Object.fromEntries(
      Object.keys(runs[0]).map((metric) => [
        metric,
        median(runs.flatMap((it) => it[metric as Metric] ?? [])),
      ]),
    );
  return Object.fromEntries(all.map(({ contender, runs }) => [contender, medians(runs)]));
}

export function median(numbers: readonly number[]): number {
  return [...numbers].sort((a, b) => a - b)[(numbers.length - 1) >> 1];
}

/** Megabytes that 50 more rounds of creating and destroying 1,000 fields leave behind. */
export async function growth(): Promise<number | undefined> {
  return inBrowser('formwright', queryOf('1,000 flat', 'Formwright'), 180_000, async (page) => {
    const afterRounds = async (): Promise<number> => {
      await page.evaluate('measure.cycle(50)');
      // A timer of Material's form field holds on to a destroyed form for 300 ms.
      await page.waitForTimeout(1000);
      return heap(page);
    };
    await page.evaluate('measure.paint()');
    // The first rounds fill the heap with compiled code.
    const before = await afterRounds();
    return (await afterRounds()) - before;
  });
}
