import { Directive } from '@angular/core';
import { ControlWidget } from '@formwright/core';
import type { FileEntry, FileState } from '@formwright/core/model';

/** The base of `file`. The field checks and uploads the files; the kit's uploader must not. */
@Directive()
export abstract class FileWidget extends ControlWidget<unknown, FileState> {
  /** Takes files that were chosen or dropped. Those that break a limit stay, with an error. */
  protected add(files: ArrayLike<File> | null | undefined): void {
    const added = Array.from(files ?? []);
    if (!added.length) return;
    this.keep([...(this.field.model.multiple ? this.values() : []), ...added]);
    this.field.blur();
  }

  /** Removes a file, which cancels its upload. */
  protected remove(entry: FileEntry): void {
    const values = this.values();
    values.splice(values.indexOf(entry.value), 1);
    this.keep(values);
    this.field.focus();
  }

  protected drop(event: DragEvent): void {
    event.preventDefault();
    this.add(event.dataTransfer?.files);
  }

  private values(): unknown[] {
    return this.field.entries().map((entry) => entry.value);
  }

  private keep(values: readonly unknown[]): void {
    this.enter(this.field.model.multiple ? values : (values[0] ?? null));
  }
}
