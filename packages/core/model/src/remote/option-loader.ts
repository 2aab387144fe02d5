import { computed, signal } from '@angular/core';
import { fingerprint, NONE, sameValue, type JsonObject } from '../json/json';
import type { RemoteOptions } from '../models/options';
import type { ChoiceState } from '../state/choice-state';
import type { Cause, Watcher } from '../state/environment';
import { evaluateAll, evaluateOnce } from '../state/evaluation';
import { toChoices, type Choice } from './choice';
import { Job, type Outcome } from './job';
import { fillUrl } from './network';

const SEARCH_DEBOUNCE = 250;

interface Query {
  readonly url: string | undefined;
  readonly source: string | undefined;
  readonly params: JsonObject;
  /** False while a value that belongs in the URL's path is empty. */
  readonly complete: boolean;
  readonly shape: unknown;
}

/** Keeps the loaded options of one field in step with its `params`. */
export class OptionLoader implements Watcher {
  readonly search = signal('');
  /** The chosen options as earlier answers described them. */
  earlier: readonly Choice[] = NONE;
  private readonly answer = signal<{ query: Query; outcome: Outcome<Choice[]> } | undefined>(
    undefined,
  );
  /** Whether a value that the next answer does not offer is to be cleared. */
  private readonly prune = signal(false);
  /** The query without the search text: what the user's other answers ask for. */
  private readonly basis = computed(() => this.ask(''), { equal: sameValue });
  private readonly query = computed(
    () => {
      this.field.env.pollSoon();
      return this.search() ? this.ask(this.search()) : this.basis();
    },
    { equal: sameValue },
  );
  private lastBasis: Query | undefined;
  private running: { query: Query; job: Job<Choice[]> } | undefined;

  constructor(private readonly field: ChoiceState) {}

  /** The last options stay on offer while newer ones load. */
  choices(): readonly Choice[] {
    const outcome = this.answer()?.outcome;
    return outcome?.ok ? outcome.value : NONE;
  }

  loading(): boolean {
    return this.query() !== undefined && !sameValue(this.answer()?.query, this.query());
  }

  failure(): { readonly error: unknown } | undefined {
    const outcome = this.answer()?.outcome;
    return outcome && !outcome.ok && !this.loading() ? outcome : undefined;
  }

  pending(): boolean {
    return this.prune() && this.loading() && this.field.visible();
  }

  /** The app has supplied a value, which is not for a reload to judge. */
  spare(): void {
    this.prune.set(false);
  }

  poll(cause: Cause): void {
    const basis = this.basis();
    const moved = !sameValue(basis, this.lastBasis);
    if (moved && this.lastBasis) this.prune.set(cause === 'edit');
    this.lastBasis = basis;

    const query = this.query();
    if (sameValue(query, this.running?.query)) return this.pruneIfDue();
    this.destroy();
    if (!query || !this.field.visible()) return;
    const handle = (outcome: Outcome<Choice[]>): void =>
      this.field.env.change('edit', () => {
        this.rememberChosen();
        this.answer.set({ query, outcome });
        this.pruneIfDue();
      });
    const delay = moved || !this.search() ? 0 : SEARCH_DEBOUNCE;
    this.running = { query, job: new Job((abort) => this.load(query, abort), handle, delay) };
  }

  hurry(): Promise<void> | undefined {
    if (!this.pending()) return undefined;
    this.running?.job.start();
    return this.running?.job.ended;
  }

  retry(): void {
    if (!this.failure()) return;
    this.destroy();
    this.answer.set(undefined);
  }

  destroy(): void {
    this.running?.job.cancel();
    this.running = undefined;
  }

  /** A search that does not find the chosen options must not take their labels away. */
  private rememberChosen(): void {
    const known = [...this.choices(), ...this.earlier];
    const chosen = this.field.model.match(known, this.field.shown());
    this.earlier = chosen.filter((choice) => choice !== undefined);
  }

  private pruneIfDue(): void {
    if (!this.prune() || this.loading() || !this.answer()?.outcome.ok) return;
    this.prune.set(false);
    this.field.keepOnly(this.choices());
  }

  private ask(search: string): Query | undefined {
    const { field } = this;
    const remote = field.model.remote;
    if (!remote) return undefined;
    const variables = { $search: search };
    const address = remote.url && fillUrl(remote.url, (it) => evaluateOnce(field, it, variables));
    return {
      url: address?.url,
      source: remote.source,
      params: evaluateAll(remote.params, (it) => evaluateOnce(field, it, variables)),
      complete: address?.complete ?? true,
      shape: [remote.itemsPath, remote.valueKey, remote.labelKey],
    };
  }

  private async load(query: Query, abort: AbortSignal): Promise<Choice[]> {
    if (!query.complete) return [];
    const remote = this.field.model.remote!;
    const key = fingerprint([query.url, query.source, query.params]);
    const send = (shared: AbortSignal): Promise<unknown> => this.send(query, remote, shared);
    const answer = await this.field.env.requests.use(key, abort, send);
    return [...this.field.model.arrange(toChoices(answer, remote))];
  }

  private async send(query: Query, remote: RemoteOptions, abort: AbortSignal): Promise<unknown> {
    const { network, context } = this.field.env;
    if (query.url !== undefined) {
      return network.body({ method: 'GET', url: query.url, signal: abort }, query.params);
    }
    if (remote.provider)
      return remote.provider(query.params, { signal: abort, context: context() });
    throw new Error(`There is no option source "${query.source}". Add it to a plugin.`);
  }
}
