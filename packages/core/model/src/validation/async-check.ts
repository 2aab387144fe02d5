import { isEmpty, NONE, sameItems, sameValue } from '../json/json';
import type { Rule } from '../models/rules';
import { Job, type Outcome } from '../remote/job';
import type { Watcher } from '../state/environment';
import type { FieldState } from '../state/field-state';
import type { Cell, Memo } from '../state/reactivity';
import { resultFaults, ruleFault, type Fault } from './fault';
import { applies, validatorInput } from './run-rules';
import type { AsyncValidator, ValidatorInput } from './validator';

const DEBOUNCE = 300;

interface Question {
  readonly rules: readonly Rule[];
  readonly value: unknown;
  readonly inputs: readonly ValidatorInput[];
}

interface Answer {
  readonly to: Question;
  readonly faults: readonly Fault[];
}

export function isAsync(rule: Rule): boolean {
  return typeof rule.custom === 'object';
}

function sameQuestion(a: Question | undefined, b: Question | undefined): boolean {
  if (!a || !b) return a === b;
  return sameItems(a.rules, b.rules) && sameValue([a.value, a.inputs], [b.value, b.inputs]);
}

/** Runs the async validators of one field. An answer counts only for the question it was to. */
export class AsyncCheck implements Watcher {
  private readonly question: Memo<Question | undefined>;
  private readonly answer: Cell<Answer | undefined>;
  private running: { question: Question; job: Job<readonly Fault[]> } | undefined;

  constructor(private readonly field: FieldState) {
    this.question = field.env.memo(() => this.ask(), { equal: sameQuestion });
    this.answer = field.env.cell<Answer | undefined>(undefined);
  }

  faults(): readonly Fault[] {
    const answer = this.answer();
    return answer && sameQuestion(answer.to, this.question()) ? answer.faults : NONE;
  }

  pending(): boolean {
    const question = this.question();
    return question !== undefined && !sameQuestion(this.answer()?.to, question);
  }

  poll(): void {
    const question = this.pending() ? this.question() : undefined;
    if (sameQuestion(question, this.running?.question)) return;
    this.destroy();
    if (!question) return;
    const validators = question.rules.map((rule) => rule.custom as AsyncValidator);
    const job = new Job<readonly Fault[]>(
      (abort) => this.run(question, abort),
      (outcome) => this.finish(question, outcome),
      Math.max(...validators.map(({ debounce }) => debounce ?? DEBOUNCE)),
    );
    this.running = { question, job };
  }

  hurry(): Promise<void> | undefined {
    this.running?.job.start();
    return this.running?.job.ended;
  }

  retry(): void {
    if (this.faults().some((fault) => fault.wording === 'unchecked')) this.answer.set(undefined);
  }

  destroy(): void {
    this.running?.job.cancel();
    this.running = undefined;
  }

  private ask(): Question | undefined {
    const { field } = this;
    field.env.pollSoon();
    if (!field.checked() || isEmpty(field.judged()) || !field.sound()) return undefined;
    const rules = field.model.rules.filter((rule) => isAsync(rule) && applies(field, rule));
    if (!rules.length) return undefined;
    return { rules, value: field.judged(), inputs: rules.map((it) => validatorInput(field, it)) };
  }

  private async run({ rules, value, inputs }: Question, abort: AbortSignal): Promise<Fault[]> {
    const answers = rules.map(async (rule, index) => {
      const input = { ...inputs[index], signal: abort };
      return resultFaults(
        this.field,
        rule,
        await (rule.custom as AsyncValidator).async(value, input),
      );
    });
    return (await Promise.all(answers)).flat();
  }

  private finish(to: Question, outcome: Outcome<readonly Fault[]>): void {
    // On a server, a validator that cannot answer is the app's failure, not the submitter's.
    if (!outcome.ok && this.field.env.server) throw outcome.error;
    const unchecked = {
      ...ruleFault(this.field, to.rules[0]),
      text: undefined,
      wording: 'unchecked',
    };
    this.running = undefined;
    this.answer.set({ to, faults: outcome.ok ? outcome.value : [unchecked] });
  }
}
