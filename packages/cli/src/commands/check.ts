import { DefinitionError, parseForm, type Problem } from '@formwright/core/model';
import { detectDialects } from '@formwright/import';
import { FINE, INVALID, lineOf, Refusal, type Call, type Command, type Report } from '../command';

async function checkFile(
  name: string,
  { open, plugins }: Call,
): Promise<{ code: number; reports: readonly Report[] }> {
  const file = await open(name);
  const json = file.json();
  const placed = (problems: readonly Problem[]): Report[] =>
    problems
      .map((it) => file.report(it))
      .sort((a, b) => a.line! - b.line! || a.column! - b.column!);
  try {
    return { code: FINE, reports: placed(parseForm(json, { plugins }).warnings) };
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const formats = typeof json === 'string' ? [] : detectDialects(json);
    const message = `This could be a form in the format ${formats.join(' or ')}. If so, convert it with "formwright import".`;
    const hint = formats.length
      ? [file.report({ path: [], severity: 'warning' as const, message })]
      : [];
    return { code: INVALID, reports: [...placed(error.problems), ...hint] };
  }
}

export const check: Command = {
  takes: 'FILE...',
  summary: 'Print the problems of definitions as file:line:column: message',
  options: {},
  async run(call) {
    const results: { code: number; reports: readonly Report[] }[] = [];
    for (const name of call.files) {
      results.push(
        await checkFile(name, call).catch((error: unknown) => {
          if (error instanceof Refusal) return error;
          throw error;
        }),
      );
    }
    const problems = results.flatMap(({ reports }) => reports);
    const code = Math.max(...results.map((it) => it.code));
    return {
      code,
      text: problems.map(lineOf).join('\n'),
      json: { valid: code === FINE, problems },
    };
  },
};
