import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import { FwOutlet } from '@formwright/core';
import { sameValue, UnreadText, type ControlState, type JsonObject } from '@formwright/core/model';
import { Catalog } from '../types/catalog';

const orNothing = (value: unknown): unknown => (value === '' || value === null ? undefined : value);

/** One control in the app's pack, for the editors that the property panel is made of. */
@Component({
  selector: 'fwd-control',
  imports: [FwOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (field(); as field) {
      <fw-outlet class="fw-part" [field]="field" [cell]="!labelled()" />
    }
  `,
})
export class Control {
  readonly spec = input<JsonObject>({ type: 'text' });
  readonly label = input.required<string>();
  /** Whether the label is seen, rather than being for screen readers alone. */
  readonly labelled = input(false);
  readonly placeholder = input('');
  readonly value = input<unknown>();
  /** What the user has entered; `undefined` for nothing. */
  readonly changed = output<unknown>();

  private readonly catalog = inject(Catalog);
  private readonly steady = computed(() => this.spec(), { equal: sameValue });
  private readonly context = computed(() => [this.label(), this.placeholder()]);
  protected readonly field = computed(() => {
    const texts = { label: '{{ $context[0] }}', placeholder: '{{ $context[1] }}' };
    const fields = [{ ...this.steady(), ...texts, key: 'it', on: { change: 'fwdChange' } }];
    const options = untracked(() => ({ context: this.context(), value: { it: this.value() } }));
    const plugin = { actions: { fwdChange: (): void => this.emit() } };
    return this.catalog.loneForm({ fields }, options, plugin)?.field<ControlState>('it');
  });

  constructor() {
    effect((onCleanup) => {
      const field = this.field();
      onCleanup(() => field?.form.destroy());
    });
    effect(() => {
      const [field, context] = [this.field(), this.context()];
      untracked(() => field?.form.configure({ context }));
    });
    effect(() => {
      const [field, value] = [this.field(), orNothing(this.value())];
      untracked(() => sameValue(orNothing(field?.value()), value) || field?.setValue(value));
    });
  }

  private emit(): void {
    const field = this.field()!;
    if (!(field.shown() instanceof UnreadText)) this.changed.emit(orNothing(field.value()));
  }
}
