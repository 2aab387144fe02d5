import { parseArgs } from 'node:util';
import { importPlugin } from '@formwright/import';
import { FINE, lineOf, pretty, Refusal, UNREADABLE, type Command, type Outcome } from './command';
import { check } from './commands/check';
import { schemaCommand, types } from './commands/describe';
import { importCommand } from './commands/import';
import { validate } from './commands/validate';
import { help } from './help';
import { loadPlugins } from './load-plugins';
import { SourceFile } from './source-file';

const COMMANDS = new Map<string, Command>([
  ['check', check],
  ['validate', validate],
  ['import', importCommand],
  ['schema', schemaCommand],
  ['types', types],
]);

const COMMON = {
  plugin: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export interface Streams {
  readonly stdin: NodeJS.ReadableStream;
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown };
}

function misuse(fault: string, name?: string): Refusal {
  return new Refusal(UNREADABLE, [
    { message: `${fault} See "formwright ${name ? `${name} ` : ''}--help".` },
  ]);
}

function read(args: string[]): {
  positionals: string[];
  plugin: string[];
  wantsHelp: boolean;
  options: Record<string, string>;
} {
  const names = [...COMMANDS.values()].flatMap((it) => Object.keys(it.options));
  const own = Object.fromEntries(names.map((name) => [name, { type: 'string' } as const]));
  try {
    const { values, positionals } = parseArgs({
      args,
      options: { ...own, ...COMMON },
      allowPositionals: true,
    });
    const options = Object.fromEntries(
      Object.entries(values).filter(([name]) => names.includes(name)),
    );
    return {
      positionals,
      plugin: values.plugin ?? [],
      wantsHelp: values.help ?? false,
      options: options as object as Record<string, string>,
    };
  } catch (error) {
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

async function run(args: string[], stdin: Streams['stdin']): Promise<Outcome> {
  const { positionals, plugin, wantsHelp, options } = read(args);
  const [name, ...files] = positionals;
  if (wantsHelp || name === 'help') {
    const text = help(COMMANDS, name === 'help' ? files[0] : name);
    return { code: FINE, text, json: { help: text } };
  }
  const command = COMMANDS.get(name);
  if (!command) {
    throw misuse(
      `${name ? `There is no command "${name}".` : 'No command was given.'} Use one of ${[...COMMANDS.keys()].join(', ')}.`,
    );
  }
  const count = command.takes.split(' ').length;
  if (command.takes.endsWith('...') ? files.length < count : files.length !== count) {
    throw misuse(`Usage: formwright ${name} ${command.takes}.`, name);
  }
  const stray = Object.keys(options).find((it) => !(it in command.options));
  if (stray) throw misuse(`"${name}" has no option --${stray}.`, name);
  if ([...files, ...Object.values(options)].filter((it) => it === '-').length > 1) {
    throw misuse('Only one file can be standard input.', name);
  }
  const plugins = [importPlugin, ...(await Promise.all(plugin.map(loadPlugins))).flat()];
  return command.run({ files, options, plugins, open: (file) => SourceFile.open(file, stdin) });
}

function refused(error: unknown): Outcome {
  // Anything else is a plugin's own code throwing, which must not pass for "invalid".
  const { code, reports } =
    error instanceof Refusal
      ? error
      : new Refusal(UNREADABLE, [{ message: `The command failed: ${String(error)}` }]);
  return { code, text: '', notes: reports, json: { valid: false, problems: reports } };
}

/** Runs the command line, and gives its exit code. */
export async function main(args: string[], { stdin, stdout, stderr }: Streams): Promise<number> {
  const { code, text, notes = [], json } = await run(args, stdin).catch(refused);
  const output = args.includes('--json') ? pretty(json) : text;
  if (output) stdout.write(`${output}\n`);
  if (!args.includes('--json')) for (const note of notes) stderr.write(`${lineOf(note)}\n`);
  return code;
}
