import { dialectNames } from '@formwright/import';
import type { Command } from './command';

type Row = readonly [string, string];

const COMMON: readonly Row[] = [
  ['--plugin MODULE', 'Load the plugins that a file or package exports; can be repeated'],
  ['--json', 'Print everything as one JSON object'],
  ['-h, --help', 'Show this help'],
];

function table(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, meaning]) => `  ${name.padEnd(width)}  ${meaning}`).join('\n');
}

/** The help for one command, or for all. */
export function help(commands: ReadonlyMap<string, Command>, name: string | undefined): string {
  const command = commands.get(name ?? '');
  const own = Object.entries(command?.options ?? {}).map(([option, [value, meaning]]): Row => [
    `--${option} ${value}`,
    meaning,
  ]);
  const all = [...commands].map(([each, { takes, summary }]): Row => [`${each} ${takes}`, summary]);
  return [
    `Usage: formwright ${command ? `${name} ${command.takes}` : 'COMMAND'} [OPTIONS]`,
    command ? `${command.summary}.` : `Commands:\n${table(all)}`,
    `Options:\n${table([...own, ...COMMON])}`,
    ...(command?.options['from'] ? [`Dialects: ${dialectNames.join(', ')}`] : []),
    'A file named - is standard input. The exit code is 0 when all is fine, 1 when something is\ninvalid, and 2 when the input or the command cannot be read.',
  ].join('\n\n');
}
