import type { Template } from '../expression/template';
import { isList } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import { ControlModel } from './control-model';
import { readUrl } from './url';

export function isFile(value: unknown): value is File {
  return typeof Blob !== 'undefined' && value instanceof Blob;
}

/** A field that holds files or, with `upload`, what the server answered for each. */
export class FileModel extends ControlModel {
  /** Extensions and media types, separated by commas as in HTML. */
  readonly accept: string | undefined;
  readonly multiple: boolean;
  /** In bytes. */
  readonly maxSize: number | undefined;
  override readonly picked: boolean = true;
  /** @internal */
  readonly uploadUrl: Template | undefined;

  constructor(read: ModelReader) {
    super(read);
    this.accept = read.string('accept');
    this.multiple = read.boolean('multiple') ?? false;
    this.maxSize = read.number('maxSize');
    const upload = read.object('upload');
    upload?.require('url', 'Add the address that receives each file.');
    this.uploadUrl = upload && readUrl(upload, 'url');
  }

  override emptyValue(): unknown {
    return this.multiple ? [] : null;
  }

  override accepts(value: unknown): boolean {
    if (this.multiple && !isList(value)) return false;
    return Boolean(this.uploadUrl) || this.entries(value).every(isFile);
  }

  /** @internal */
  entries(value: unknown): readonly unknown[] {
    if (this.multiple) return isList(value) ? value : [];
    return value === null || value === undefined ? [] : [value];
  }

  /** @internal The rule that a file breaks, if any. */
  objection(file: File): 'accept' | 'maxSize' | undefined {
    const wanted = (this.accept ?? '')
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    const fits = (kind: string): boolean => {
      if (kind.startsWith('.')) return (file.name ?? '').toLowerCase().endsWith(kind);
      if (kind.endsWith('/*')) return kind === '*/*' || file.type.startsWith(kind.slice(0, -1));
      return file.type.split(';')[0] === kind;
    };
    if (wanted.length && !wanted.some(fits)) return 'accept';
    return file.size > (this.maxSize ?? Infinity) ? 'maxSize' : undefined;
  }
}
