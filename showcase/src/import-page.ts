import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { readText } from '@formwright/core/model';
import { detectDialects, dialectNames, ImportError, type DialectName } from '@formwright/import';
import { KITS } from './kits/kits';
import { LiveForm, LiveState } from './live-form';
import { Readout } from './readout';
import { toDefinition, type Source } from './sources';

/** Takes a form in any format, and shows it with its converted definition and the notes. */
@Component({
  selector: 'sc-import-page',
  imports: [LiveForm, Readout, RouterLink],
  providers: [LiveState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:dragover)': 'allowDrop($event)', '(document:drop)': 'drop($event)' },
  templateUrl: './import-page.html',
})
export class ImportPage {
  readonly pack = input<string>();

  protected readonly kits = [...KITS];
  protected readonly dialects = dialectNames;
  /** A file stays bytes until it is edited, as only the import can tell its encoding. */
  protected readonly input = signal<string | Uint8Array>('');
  protected readonly from = signal<DialectName | ''>('');
  protected readonly text = computed(() => asText(this.input()));

  private readonly whole = computed(() => this.attempt(undefined));
  protected readonly forms = computed(() => this.whole().error?.forms ?? []);
  protected readonly form = linkedSignal<readonly string[], string>({
    source: this.forms,
    computation: (forms, last) => (last && forms.includes(last.value) ? last.value : ''),
  });
  protected readonly result = computed(() =>
    this.form() ? this.attempt(this.form()) : this.whole(),
  );
  protected readonly detected = computed(() =>
    this.result().source ? detectDialects(this.input()).join(' or ') : '',
  );
  protected readonly converted = computed(
    () => JSON.stringify(this.result().source?.definition, null, 2) ?? '',
  );

  private readonly router = inject(Router);
  private readonly state = inject(LiveState);

  protected async open(file: File | null | undefined): Promise<void> {
    if (file) this.change(this.input.set, new Uint8Array(await file.arrayBuffer()));
  }

  /** Another form must not inherit this one's input. */
  protected change<T>(set: (value: T) => void, value: T): void {
    this.state.form.set(undefined);
    set(value);
  }

  protected chooseFormat(name: string): void {
    this.change(this.from.set, name as DialectName | '');
  }

  protected choosePack(pack: string): void {
    void this.router.navigate([], { queryParams: { pack } });
  }

  protected allowDrop(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }

  protected drop(event: DragEvent): void {
    // A file field of the form has taken it already.
    if (event.defaultPrevented || (event.target as Element).closest('fw-form')) return;
    this.allowDrop(event);
    void this.open(event.dataTransfer?.files[0]);
  }

  private attempt(form: string | undefined): { source?: Source; error?: ImportError } {
    if (!this.input().length) return {};
    try {
      return { source: toDefinition(this.input(), { from: this.from() || undefined, form }) };
    } catch (error) {
      if (error instanceof ImportError) return { error };
      throw error;
    }
  }
}

function asText(input: string | Uint8Array): string {
  try {
    return readText(input);
  } catch {
    return typeof input === 'string' ? input : new TextDecoder('windows-1252').decode(input);
  }
}
