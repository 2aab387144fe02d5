import { isFile, type FileModel } from '../models/file-model';
import { describe } from '../remote/choice';
import { Uploader } from '../remote/uploader';
import type { Fault } from '../validation/fault';
import { ControlState } from './control-state';

/** One file of a field, ready to be shown. */
export interface FileEntry {
  /** The `File`, or the server's reply to its upload. */
  readonly value: unknown;
  readonly name: string;
  /** From 0 to 1 while the file is being uploaded. */
  readonly progress: number | undefined;
  /** The type of the error that this file causes. */
  readonly fault: 'accept' | 'maxSize' | 'upload' | undefined;
}

/** A file field. With `upload`, a file is sent as soon as the field holds it. */
export class FileState extends ControlState<FileModel> {
  private readonly uploader = this.env.server ? undefined : this.watch(new Uploader(this));
  /** A reply does not have to say which file it is for. */
  private readonly names = new Map<string, string>();

  /** The files, and the replies for those that have been uploaded. Dropping one cancels it. */
  entries(): readonly FileEntry[] {
    return this.model.entries(this.shown()).map((value) => {
      if (!isFile(value)) {
        const name = this.names.get(JSON.stringify(value)) ?? describe(value, 'filename');
        return { value, name, progress: undefined, fault: undefined };
      }
      const fault = this.fault(value);
      const progress = fault ? undefined : this.uploader?.progress().get(value);
      return { value, name: value.name, progress, fault };
    });
  }

  /** @internal */
  items(): readonly unknown[] {
    return this.model.entries(this.current());
  }

  /** @internal */
  replace(file: File, reply: unknown): void {
    this.names.set(JSON.stringify(reply), file.name);
    const items = this.items().map((item) => (item === file ? reply : item));
    this.setValue(this.model.multiple ? items : items[0]);
  }

  /** @internal */
  override shapeFaults(): readonly Fault[] {
    const faults = super.shapeFaults();
    if (faults.length) return faults;
    const { maxSize, accept } = this.model;
    const types = new Set(this.items().flatMap((it) => (isFile(it) && this.fault(it)) || []));
    return [...types].map((type) => ({
      type,
      owner: this,
      limit: type === 'maxSize' ? maxSize : accept,
    }));
  }

  private fault(file: File): FileEntry['fault'] {
    return this.uploader?.failed().includes(file) ? 'upload' : this.model.objection(file);
  }
}
