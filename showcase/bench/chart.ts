import { CAP, type ShapeName } from './cases';
import { COMPARED } from './report';
import { figure, type Results } from './results';

const SHOWN: readonly ShapeName[] = [
  '100 flat',
  '1,000 flat',
  '10,000 flat',
  '72 × 36 table',
  '10,000 rows of 3',
];
const [LEFT, WIDTH, BAR, TOP] = [215, 420, 18, 50];

/** First paint as bars on a logarithmic axis, from 0.1 s to the cap. */
export function chart({ shapes }: Results): string {
  const x = (seconds: number): number =>
    Math.round((Math.log10(seconds * 10) / Math.log10(CAP * 10)) * WIDTH);
  const group = (COMPARED.length + 1) * BAR;
  const height = TOP + SHOWN.length * group;
  const text = (left: number, top: number, content: string, more = ''): string =>
    `<text x="${left}" y="${top}"${more}>${content}</text>`;
  const ticks = [0.1, 1, 10].map(
    (seconds) =>
      `<path d="M${LEFT + x(seconds)} ${TOP - 6}V${height - BAR}" stroke="#d5d9e0"/>${text(LEFT + x(seconds), TOP - 10, `${seconds} s`, ' text-anchor="middle"')}`,
  );
  const bars = SHOWN.flatMap((name, row) => [
    text(12, TOP + row * group + 13, name, ' font-weight="600"'),
    ...COMPARED.map((contender, at) => {
      const paint = shapes[name][contender]?.paint;
      const [top, width] = [
        TOP + row * group + at * BAR,
        x(paint === undefined ? CAP : paint / 1000),
      ];
      const fill = at === 0 ? '#1d4ed8' : paint === undefined ? '#d5d9e0' : '#858d9b';
      const label = paint === undefined ? `over ${CAP} s` : `${figure(paint / 1000)} s`;
      return `${text(LEFT - 8, top + 13, contender, ' text-anchor="end"')}<rect x="${LEFT}" y="${top + 2}" width="${width}" height="${BAR - 4}" fill="${fill}"/>${text(LEFT + width + 6, top + 13, label)}`;
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 ${height}" width="720" font-family="sans-serif" font-size="12" fill="#1b1e24">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(12, 20, 'First usable paint, on a logarithmic axis', ' font-size="14" font-weight="600"'),
    ...ticks,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
