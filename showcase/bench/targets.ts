import { CAP, type Contender, type Metric, type ShapeName } from './cases';
import { figure, type Results } from './results';

/** Heap readings of the same page differ by up to this many megabytes. */
const HEAP_NOISE = 0.5;

/** Each target, with the figure of this run and whether that meets it. */
export function targets({ shapes, sizes, scaling, growth }: Results): string[][] {
  const row = (name: string, value: number, most: number, unit = '×', bound = ''): string[] => [
    name,
    `${most}${unit}`,
    `${bound}${figure(value)}${unit}`,
    value <= most ? 'Met' : '**Missed**',
  ];
  function ratio(
    name: string,
    metric: Metric,
    ours: [ShapeName, Contender],
    theirs: [ShapeName, Contender],
    most: number,
  ): string[] {
    const [a, b] = [ours, theirs].map(([shape, contender]) => shapes[shape][contender]?.[metric]);
    // A first paint that never came took longer than the cap.
    if (a !== undefined && b === undefined && metric === 'paint')
      return row(name, a / CAP / 1000, most, '×', 'under ');
    return a === undefined || b === undefined
      ? [name, `${most}×`, 'Not measured', '']
      : row(name, a / b, most);
  }
  const against = (
    name: string,
    metric: Metric,
    shape: ShapeName,
    ours: Contender,
    limits: Partial<Record<Contender, number>>,
  ): string[][] =>
    Object.entries(limits).map(([other, most]) =>
      ratio(`${name} ÷ ${other}`, metric, [shape, ours], [shape, other as Contender], most),
    );
  const grown = (name: string, metric: Metric, contender: Contender, most: number): string[] =>
    ratio(name, metric, ['10,000 flat', contender], ['100 flat', contender], most);

  return [
    ...against('First paint, 1,000', 'paint', '1,000 flat', 'Formwright', {
      'By hand': 0.2,
      Formly: 0.05,
      'JSON Forms': 0.05,
    }),
    grown('First paint, 10,000 ÷ 100', 'paint', 'Formwright', 2),
    ...against('All mounted, 20', 'paint', '20 flat', 'Formwright', {
      'By hand': 1.25,
      Formly: 1,
      'JSON Forms': 1,
    }),
    ...against('All mounted, 1,000', 'paint', '1,000 flat', 'With mountAll', {
      'By hand': 1.25,
      Formly: 1,
      'JSON Forms': 1,
    }),
    ...against('Keystroke, 1,000', 'keystroke', '1,000 flat', 'Formwright', { Formly: 0.1 }),
    grown('Keystroke, 10,000 ÷ 100', 'keystroke', 'Formwright', 1.5),
    grown('The same, without `(valueChange)`', 'keystroke', 'Value not bound', 1.5),
    ...against('Heap, 1,000', 'heap', '1,000 flat', 'Formwright', { 'By hand': 1 }),
    row('Heap left by 50 more forms of 1,000', growth ?? Infinity, HEAP_NOISE, ' MB'),
    ...Object.entries(scaling).flatMap(([name, [small, large]]) =>
      (['time', 'memory'] as const).map((cost) =>
        row(`${name}, 10,000 ÷ 1,000: ${cost}`, large[cost] / small[cost], 12),
      ),
    ),
    row(
      'Script added to three widgets, gzipped',
      (sizes.formwright - sizes.hand) / 1000,
      30,
      ' kB',
    ),
  ];
}
