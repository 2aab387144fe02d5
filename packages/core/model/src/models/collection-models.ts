import type { Text } from '../expression/template';
import type { ModelReader } from '../parse/model-reader';
import { FieldModel } from './field-model';

/** A field that repeats one `item`. */
export abstract class CollectionModel extends FieldModel {
  override readonly children: readonly FieldModel[];
  /** The label of the button that adds a row. */
  readonly addLabel: Text | undefined;

  constructor(read: ModelReader) {
    super(read);
    this.addLabel = read.text('addLabel');
    this.children = read.item('item');
  }

  /** The field that each row is made from. */
  get item(): FieldModel {
    return this.children[0];
  }
}

/** A field whose value is a list of rows. */
export class ArrayModel extends CollectionModel {
  readonly kind = 'array';
  /** The property by which a submitted row finds its stored counterpart. Default: its index. */
  readonly rowKey: string | undefined;

  constructor(read: ModelReader) {
    super(read);
    this.rowKey = read.string('rowKey');
  }
}

/** A field whose value is an object with keys that the user names. */
export class MapModel extends CollectionModel {
  readonly kind = 'map';
}
