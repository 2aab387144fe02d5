import { Dir, type Direction } from '@angular/cdk/bidi';
import { ChangeDetectionStrategy, Component, input, resource } from '@angular/core';
import { readInput, type DialectName } from '@formwright/import';
import { LiveForm, LiveState } from './live-form';
import { Readout } from './readout';
import { fetchBytes, toDefinition } from './sources';

/** One definition from this origin, alone on the page. Its inputs are the query's parameters. */
@Component({
  selector: 'sc-preview',
  imports: [Dir, LiveForm, Readout],
  providers: [LiveState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <main class="preview" [dir]="dir() ?? 'ltr'">
      @if (source.error(); as error) {
        <p role="alert">{{ error.message }}</p>
      } @else if (source.value(); as source) {
        <sc-live-form
          [definition]="source.definition"
          [value]="source.value"
          [pack]="pack() ?? 'native'"
          [locale]="locale()"
          [dark]="scheme() === 'dark'"
          [view]="view() !== undefined"
        />
        <sc-readout [notes]="source.notes" />
      }
    </main>
  `,
})
export class Preview {
  readonly src = input<string>();
  readonly from = input<DialectName>();
  readonly form = input<string>();
  /** The address of a starting value. */
  readonly data = input<string>();
  readonly pack = input<string>();
  readonly locale = input<string>();
  readonly scheme = input<string>();
  readonly dir = input<Direction>();
  readonly layout = input<string>();
  readonly view = input<string>();

  protected readonly source = resource({
    params: () => ({
      src: this.src(),
      layout: this.layout(),
      data: this.data(),
      from: this.from(),
      form: this.form(),
    }),
    loader: async ({ params: { src, layout, data, ...choices } }) => {
      if (!src)
        throw new Error('Say which form to show, as in /preview?src=/forms/onboarding.json.');
      const { definition, notes, value } = toDefinition(await fetchBytes(src), choices);
      const form = Array.isArray(definition) ? { fields: definition } : definition;
      return {
        definition: layout && typeof form === 'object' ? { ...form, layout } : definition,
        notes,
        value: data === undefined ? value : readInput(await fetchBytes(data)),
      };
    },
  });
}
