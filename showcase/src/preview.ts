import { Dir, type Direction } from '@angular/cdk/bidi';
import { ChangeDetectionStrategy, Component, input, resource } from '@angular/core';
import { LiveForm, LiveState } from './live-form';
import { Readout } from './readout';
import { fetchText, toDefinition } from './sources';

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
  readonly pack = input<string>();
  readonly locale = input<string>();
  readonly scheme = input<string>();
  readonly dir = input<Direction>();
  readonly layout = input<string>();
  readonly view = input<string>();

  protected readonly source = resource({
    params: () => ({ src: this.src(), layout: this.layout() }),
    loader: async ({ params: { src, layout } }) => {
      if (!src)
        throw new Error('Say which form to show, as in /preview?src=/forms/onboarding.json.');
      const { definition, notes } = toDefinition(await fetchText(src));
      const form = Array.isArray(definition) ? { fields: definition } : definition;
      return {
        definition: layout && typeof form === 'object' ? { ...form, layout } : definition,
        notes,
      };
    },
  });
}
