import { CAP, SHAPES, type Contender, type Metric, type ShapeName } from './cases';
import { figure, type Results } from './results';
import { targets } from './targets';

export const COMPARED: readonly Contender[] = ['Formwright', 'By hand', 'Formly', 'JSON Forms'];

const METRICS: Record<Metric, string> = {
  paint: 'First usable paint, ms',
  keystroke: 'Keystroke, ms',
  toggle: 'Showing or hiding a field, ms',
  insert: 'Inserting a row, ms',
  move: 'Moving a row, ms',
  setValue: 'Setting the whole value, ms',
  heap: 'Heap, MB',
};

function table(head: readonly string[], rows: readonly string[][]): string {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** The results as Markdown. */
export function report(results: Results): string {
  const { shapes, sizes, scaling, machine } = results;
  const metrics = (Object.entries(METRICS) as [Metric, string][]).map(([metric, title]) => {
    const measured = (name: ShapeName): boolean =>
      metric === 'paint' || metric === 'heap' || SHAPES[name].steps.some((it) => it === metric);
    const line = (name: string, values: (number | undefined)[]): string[] => [
      name,
      ...values.map((it) => (it === undefined ? '–' : figure(it))),
    ];
    const rows = (Object.keys(shapes) as ShapeName[]).filter(measured).flatMap((name) => {
      const all = shapes[name];
      const whole = all['With mountAll'];
      const others = COMPARED.slice(1).map((it) => all[it]?.[metric]);
      return [
        line(name, [all.Formwright?.[metric], ...others]),
        ...(whole ? [line(`${name}, with \`mountAll\``, [whole[metric], ...others])] : []),
      ];
    });
    return table([title, ...COMPARED], rows);
  });
  const added = (['formwright', 'hand', 'formly', 'jsonforms'] as const).map((app) =>
    figure((sizes[app] - sizes.hand) / 1000),
  );
  const costs = Object.entries(scaling).map(([name, both]) => [
    name,
    ...both.map(({ time, memory }) => `${figure(time)} ms, ${figure(memory)} MB`),
  ]);
  return [
    `Measured on ${machine}. A dash is a case that did not finish in ${CAP} s.`,
    table(['Target', 'At most', 'Measured', ''], targets(results)),
    ...metrics,
    table(['Script', ...COMPARED], [['Added to three widgets, kB gzipped', ...added]]),
    table(['In Node', '1,000', '10,000'], costs),
  ].join('\n\n');
}
