import type { Text } from '../expression/template';
import type { ModelReader } from '../parse/model-reader';
import { FieldModel } from './field-model';
import { readEvents, type EventActions } from './presentation';

/** A field that arranges others and adds no level to the value. */
export class LayoutModel extends FieldModel {
  readonly kind = 'layout';
  override readonly children: readonly FieldModel[];
  /** Whether a collapsible section starts closed. */
  readonly collapsed: boolean;

  constructor(read: ModelReader) {
    super(read);
    this.collapsed = read.boolean('collapsed') ?? false;
    this.children = read.fields('fields');
  }
}

/** A field that shows something and holds no value. */
export class StaticModel extends FieldModel {
  readonly kind = 'static';
  /** The body of a `note`. */
  readonly text: Text | undefined;

  constructor(read: ModelReader) {
    super(read);
    this.text = read.text('text');
  }
}

export class ButtonModel extends StaticModel {
  override readonly on: EventActions;

  constructor(read: ModelReader) {
    super(read);
    const on = readEvents(read);
    const click = read.string('action');
    this.on = click === undefined ? on : { click, ...on };
  }
}
