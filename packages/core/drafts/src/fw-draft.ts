import {
  afterRenderEffect,
  computed,
  Directive,
  inject,
  input,
  signal,
  untracked,
  type OnDestroy,
  type Signal,
} from '@angular/core';
import { FwForm } from '@formwright/core';
import { sameValue, type FieldState, type Form, type SubmitResult } from '@formwright/core/model';
import { restore } from './restore';
import { Shelf, type Draft } from './shelf';
import { capture, isSecret, type Exclusion } from './snapshot';

/** Where and how long {@link FwDraft} keeps input, and what else it leaves out. */
export interface DraftOptions {
  /** Default: `localStorage`. */
  readonly storage?: Storage;
  /** In milliseconds from the last edit. Default: seven days. */
  readonly maxAge?: number;
  /** Fields never to store, with all inside them. Passwords and files are left out anyway. */
  readonly exclude?: (field: FieldState) => boolean;
}

const WEEK = 7 * 24 * 60 * 60 * 1000;

/**
 * Keeps a form's unsent input in the browser, and enters it again when the form is next opened.
 * It never stores passwords or files.
 *
 * @example
 * ```html
 * <fw-form [definition]="json" [fwDraft]="'order/' + userId" />
 * ```
 */
@Directive({
  selector: 'fw-form[fwDraft]',
  exportAs: 'fwDraft',
  // Rendering may not come round again before the page goes.
  host: { '(window:pagehide)': 'flush()' },
})
export class FwDraft implements OnDestroy {
  /** Tells this form, record and user from all others. While it is empty, nothing is kept. */
  readonly fwDraft = input.required<string | null | undefined>();
  readonly fwDraftOptions = input<DraftOptions>({});

  /** Whether the form holds input from an earlier visit. */
  readonly restored: Signal<boolean> = computed(() => this.wasRestored());
  /** Whether the newest input could not be kept, because the storage is full or blocked. */
  readonly failed: Signal<boolean> = computed(() => this.hasFailed());

  private readonly host = inject(FwForm);
  private readonly shelf = new Shelf(() => this.fwDraftOptions().storage ?? localStorage);
  private readonly wasRestored = signal(false);
  private readonly hasFailed = signal(false);
  private readonly skip: Exclusion = (field) =>
    isSecret(field) || Boolean(this.fwDraftOptions().exclude?.(field));
  private readonly current = computed((): Draft | undefined => {
    const form = this.fwDraft() ? this.host.form() : undefined;
    const input = form && capture(form.root, this.skip);
    return input && { input, submissionKey: form.submissionKey() };
  });

  private name?: string;
  /** Only a change from this is written, so a tab that is merely open overwrites no other's. */
  private known?: Draft;
  /** The draft that was found, and the starting value that it was entered over, until an edit. */
  private found?: { readonly draft: Draft; readonly start: unknown };
  private result?: SubmitResult;

  constructor() {
    // This never runs on a server, and comes after hydration.
    afterRenderEffect(() => {
      this.current();
      // Unlike the form's own `dirty`, this also tells of a new starting value.
      if (this.fwDraft()) this.host.form()?.root.dirty();
      this.host.form()?.submitResult();
      untracked(() => this.update());
    });
  }

  /** Removes the stored draft and leaves the form as it is. The next edit starts a new one. */
  discard(): void {
    untracked(() => {
      if (this.name) this.shelf.remove(this.name);
      this.known = this.current();
    });
    this.found = undefined;
    this.wasRestored.set(false);
    this.hasFailed.set(false);
  }

  ngOnDestroy(): void {
    this.flush();
  }

  /** @internal */
  protected flush(): void {
    if (this.name && this.name === this.fwDraft()) this.update();
  }

  private update(): void {
    const form = this.host.form();
    const name = this.fwDraft() ?? '';
    if (!form) return;
    if (name !== this.name) this.open(form, name);
    if (!name) return;

    // A record that arrives after the form was drawn resets it, which is not the user's doing.
    const { found } = this;
    if (found && !sameValue(form.startValue(), found.start)) this.enter(form, found.draft);

    const result = form.submitResult();
    const accepted = result !== this.result && result?.status === 'submitted';
    this.result = result;
    // Without a response nothing has been sent yet: that is left to the app.
    if (accepted && result.response !== undefined && sameValue(form.value(), result.value)) {
      this.discard();
    }
    this.save(name);
  }

  private open(form: Form, name: string): void {
    const first = this.name === undefined;
    this.name = name;
    this.found = undefined;
    // Input that the form came with, from the one that it replaced, is newer than any draft.
    this.known = first ? this.current() : undefined;
    this.wasRestored.set(false);
    const draft = name && !this.known ? this.shelf.read(name) : undefined;
    if (draft) this.enter(form, draft);
  }

  private enter(form: Form, draft: Draft): void {
    try {
      restore(form.root, draft.input, this.skip);
    } catch (error) {
      console.warn(`Formwright: the draft "${this.name}" could not all be restored.`, error);
    }
    if (typeof draft.submissionKey === 'string') form.submissionKey.set(draft.submissionKey);
    this.found = { draft, start: form.startValue() };
    this.known = this.current();
    this.wasRestored.set(this.known !== undefined);
  }

  private save(name: string): void {
    const draft = this.current();
    if (sameValue(draft, this.known)) return;
    if (!draft) return this.discard();
    this.known = draft;
    this.found = undefined;
    this.hasFailed.set(!this.shelf.write(name, draft, this.fwDraftOptions().maxAge ?? WEEK));
  }
}
