import { computed, inject, Injectable, signal } from '@angular/core';
import { sameValue } from '@formwright/core/model';
import { FormStore, Refusal, type StoredForm, type Version } from './form-store';

const BLANK = { formwright: 1, fields: [] };

/** The form that is open, and how it stands to the server's. A failure never touches the form. */
@Injectable()
export class Workspace {
  readonly definition = signal<unknown>(BLANK);
  readonly words = signal<Record<string, string> | undefined>(undefined);
  /** The name to save under. */
  readonly name = signal('');
  /** The stored form that this came from: the version that is shown, and the newest one then. */
  readonly origin = signal<{ id: string; shown: number; newest: number } | undefined>(undefined);
  readonly forms = signal<readonly StoredForm[]>([]);
  readonly versions = signal<readonly Version[]>([]);
  readonly status = signal('');
  readonly failure = signal('');
  readonly needsToken = signal(false);
  /** The version that stood in the way of the last save. */
  readonly conflict = signal<{ id: string; version: number } | undefined>(undefined);
  readonly dirty = computed(() => !sameValue(this.definition(), this.stored()));
  /** The name, or else one made of the title. */
  readonly id = computed(() => {
    const { id, title } = this.definition() as Record<string, unknown>;
    const words = String(id ?? textOf(title))
      .toLowerCase()
      .match(/[a-z\d]+/g);
    return this.name().trim() || (words?.join('-').slice(0, 60) ?? 'form');
  });

  private readonly server = inject(FormStore);
  private readonly stored = signal<unknown>(BLANK);
  private queue = Promise.resolve();

  refresh(): Promise<void> {
    return this.attempt('The list of forms could not be loaded.', () => this.loadLists());
  }

  async translate(url: string): Promise<void> {
    try {
      const response = await fetch(url, { mode: 'same-origin' });
      this.words.set((await response.json()) as Record<string, string>);
    } catch {
      this.failure.set(`There is no JSON at ${url}, so the designer stays in English.`);
    }
  }

  /** Opens a stored form, or without `id` a new one. */
  open(id?: string, version?: number): Promise<void> {
    return this.attempt('The form could not be opened.', async () => {
      const newest = id ? await this.server.read(id) : undefined;
      const read = id && version ? await this.server.read(id, version) : newest;
      this.definition.set(read?.definition ?? { ...BLANK });
      this.stored.set(this.definition());
      this.name.set(id ?? '');
      this.origin.set(id ? { id, shown: read!.version, newest: newest!.version } : undefined);
      const earlier = read?.version !== newest?.version;
      if (earlier) this.status.set(`This is version ${version}. Saving makes it the newest.`);
      await this.loadLists();
    });
  }

  /** Saves on top of the version that was opened, or on top of `over`. */
  save(over?: number): Promise<void> {
    return this.attempt('Not saved. Your work is still here.', async () => {
      const [id, definition, origin] = [this.id(), this.definition(), this.origin()];
      try {
        const base = over ?? (origin?.id === id ? origin.newest : undefined);
        const version = await this.server.write(id, definition, base);
        this.stored.set(definition);
        this.name.set(id);
        this.origin.set({ id, shown: version, newest: version });
        this.status.set(`Saved as version ${version}.`);
      } catch (error) {
        if (!(error instanceof Refusal) || ![412, 428].includes(error.status)) throw error;
        this.conflict.set({ id, version: (await this.server.read(id)).version });
      }
      await this.loadLists().catch(() =>
        this.failure.set('The list of forms could not be loaded.'),
      );
    });
  }

  saveCopy(): Promise<void> {
    const taken = new Set(this.forms().map(({ id }) => id));
    let name = `${this.id()}-copy`;
    for (let number = 2; taken.has(name); number++) name = `${this.id()}-copy-${number}`;
    this.name.set(name);
    return this.save();
  }

  private async loadLists(): Promise<void> {
    const id = this.origin()?.id;
    this.forms.set(await this.server.list());
    this.versions.set(id ? await this.server.versions(id) : []);
  }

  /** One at a time, so that a second click on Save does not conflict with the first. */
  private attempt(outcome: string, work: () => Promise<void>): Promise<void> {
    return (this.queue = this.queue.then(async () => {
      for (const message of [this.status, this.failure]) message.set('');
      this.conflict.set(undefined);
      try {
        await work();
      } catch (error) {
        if (error instanceof Refusal && [401, 403].includes(error.status))
          this.needsToken.set(true);
        this.failure.set(`${outcome} ${(error as Error).message}`);
      }
    }));
  }
}

/** A title, which may be by locale. */
export function textOf(title: unknown): string {
  return String((title && typeof title === 'object' ? Object.values(title)[0] : title) ?? '');
}
