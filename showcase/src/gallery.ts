import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  resource,
  signal,
} from '@angular/core';
import { Router, RouterLink, type Params } from '@angular/router';
import { KITS } from './kits/kits';
import { LiveForm, LiveState } from './live-form';
import { Readout } from './readout';
import { EXAMPLES, fetchText, toDefinition, type Source } from './sources';
import { TYPE_SAMPLES } from './type-samples';

/** An example's editable JSON beside its form. Its inputs are the route's parameters. */
@Component({
  selector: 'sc-gallery',
  imports: [LiveForm, Readout, RouterLink],
  providers: [LiveState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './gallery.html',
})
export class Gallery {
  readonly example = input<string>();
  readonly type = input<string>();
  readonly pack = input<string>();
  readonly locale = input<string>();
  readonly scheme = input<string>();

  protected readonly examples = [...EXAMPLES];
  protected readonly types = [...TYPE_SAMPLES.keys()].sort();
  protected readonly kits = [...KITS];
  protected readonly locales = ['en', 'de', 'es', 'fr', 'ja', 'zh-CN', 'zh-TW'];
  protected readonly view = signal(false);
  protected readonly chosen = computed(() => this.type() ?? this.example() ?? 'onboarding');

  protected readonly original = resource({
    params: this.chosen,
    loader: async ({ params: name }) =>
      TYPE_SAMPLES.has(name)
        ? JSON.stringify(TYPE_SAMPLES.get(name), null, 2)
        : fetchText(`/forms/${name}.json`),
  });
  protected readonly text = linkedSignal(() =>
    this.original.hasValue() ? this.original.value() : undefined,
  );
  /** While the text is broken, the last form stays, with what was typed into it. */
  protected readonly source = linkedSignal<string | undefined, Source & { error?: string }>({
    source: this.text,
    computation: (text, last) => {
      try {
        return text === undefined ? { definition: undefined, notes: [] } : toDefinition(text);
      } catch (error) {
        return { definition: last?.value.definition, notes: [], error: (error as Error).message };
      }
    },
  });
  protected readonly problem = computed(
    () => this.original.error()?.message ?? this.source().error,
  );

  private readonly router = inject(Router);
  private readonly state = inject(LiveState);

  protected open(name: string): void {
    this.state.form.set(undefined);
    this.state.submitted.set(undefined);
    if (TYPE_SAMPLES.has(name)) this.set({ example: null }, ['/types', name]);
    else this.set({ example: name }, ['/']);
  }

  protected set(queryParams: Params, path: string[] = []): void {
    void this.router.navigate(path, { queryParams, queryParamsHandling: 'merge' });
  }
}
