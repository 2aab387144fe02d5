import type { Path } from '@formwright/core/model';
import { SourceObject, type Json, type Notes } from '../../dialect';

const DEFAULTS = { cols: 20, wrap: 'soft', autoUpload: true, showFileList: true };

/** One control of the source. */
export class Source extends SourceObject {
  constructor(
    json: Json,
    path: Path,
    notes: Notes,
    /** The controls of the same group, which relations name by `id`. */
    readonly siblings: readonly unknown[],
    readonly root: readonly unknown[],
  ) {
    super(json, path, notes);
    this.get('type', 'id', 'name');
  }

  override leftovers(): Json {
    return super.leftovers(DEFAULTS);
  }
}
