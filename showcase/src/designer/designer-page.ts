import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  input,
  signal,
  untracked,
  type OnInit,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { FwDesigner } from '@formwright/designer';
import { injectKit, KITS } from '../kits/kits';
import { FormStore } from './form-store';
import { textOf, Workspace } from './workspace';

@Component({
  selector: 'sc-kit-designer',
  imports: [FwDesigner],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: contents; } fw-designer { flex: 1; min-block-size: 0; }',
  template: '<fw-designer [(definition)]="work.definition" [words]="work.words()" />',
})
class KitDesigner {
  protected readonly work = inject(Workspace);
}

/** The designer, on the forms of the server. Its inputs are the query's parameters. */
@Component({
  selector: 'sc-designer-page',
  imports: [NgComponentOutlet, RouterLink],
  providers: [FormStore, Workspace],
  templateUrl: './designer-page.html',
  styleUrl: './designer-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(window:beforeunload)': 'warn($event)' },
})
export class DesignerPage implements OnInit {
  readonly pack = input<string>();
  readonly scheme = input<string>();
  readonly form = input<string>();
  /** The URL of a translation of the designer's words. */
  readonly words = input<string>();

  protected readonly work = inject(Workspace);
  protected readonly server = inject(FormStore);
  protected readonly designer = KitDesigner;
  protected readonly kits = [...KITS];
  protected readonly textOf = textOf;
  protected readonly kit = injectKit(() => ({
    name: this.pack() ?? 'native',
    dark: this.scheme() === 'dark',
  }));
  /** What the user asked to open while there were unsaved changes. */
  protected readonly waiting = signal<{ id?: string; version?: number } | undefined>(undefined);

  private readonly router = inject(Router);

  constructor() {
    let named: string | undefined;
    effect(() => {
      const id = this.work.origin()?.id;
      if (id !== named) untracked(() => this.set({ form: (named = id) }));
    });
  }

  ngOnInit(): void {
    if (this.words()) void this.work.translate(this.words()!);
    void (this.form() ? this.work.open(this.form()) : this.work.refresh());
  }

  protected set(queryParams: Record<string, string | undefined>): void {
    void this.router.navigate([], { queryParams, queryParamsHandling: 'merge', replaceUrl: true });
  }

  /** The picker goes back to what is open, and follows once the other form has arrived. */
  protected pick(picker: HTMLSelectElement, now: unknown, id?: string, version?: number): void {
    picker.value = String(now ?? '');
    if (this.work.dirty()) this.waiting.set({ id, version });
    else void this.work.open(id, version);
  }

  protected proceed(): void {
    const { id, version } = this.waiting()!;
    this.waiting.set(undefined);
    void this.work.open(id, version);
  }

  protected when(moment: string): string {
    return new Date(moment).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  }

  protected warn(event: Event): void {
    if (this.work.dirty()) event.preventDefault();
  }
}
