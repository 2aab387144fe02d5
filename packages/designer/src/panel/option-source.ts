import { ChangeDetectionStrategy, Component, computed, inject, model } from '@angular/core';
import type { JsonObject, Path } from '@formwright/core/model';
import { entriesOf, getIn, renameProperty, setIn, setTidily } from '../document/json';
import { freeName } from '../document/keys';
import { GlyphIcon } from '../parts/glyph';
import { Tool } from '../parts/tool';
import { injectWords } from '../state/words';
import { Catalog } from '../types/catalog';
import { Control } from './control';
import { selectOf } from './select-of';
import { Formula } from './formula';

const DETAILS = Object.entries({
  itemsPath: 'Where the list is in the answer',
  valueKey: 'Property that holds the value',
  labelKey: 'Property that holds the label',
});

/** Edits options that are loaded from an address or from a plugin. */
@Component({
  selector: 'fwd-option-source',
  imports: [Control, Formula, GlyphIcon, Tool],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fwd-card' },
  template: `
    @if (sources.length) {
      <fwd-control
        [label]="t('Source')"
        [labelled]="true"
        [spec]="sourceSpec"
        [value]="value()['source'] ?? false"
        (changed)="from($event)"
      />
    }
    @if (!value()['source']) {
      <fwd-control
        [label]="t('Address')"
        placeholder="/api/cities"
        [labelled]="true"
        [value]="value()['url']"
        (changed)="write(['url'], $event ?? '')"
      />
    }
    @for (detail of details; track detail[0]) {
      <fwd-control
        [label]="t(detail[1])"
        [labelled]="true"
        [value]="value()[detail[0]]"
        (changed)="write([detail[0]], $event)"
      />
    }
    @for (param of params(); track $index) {
      <div class="fwd-comparison">
        <fwd-control
          [label]="t('Parameter')"
          [value]="param[0]"
          (changed)="rename(param[0], $any($event))"
        />
        <fwd-tool
          glyph="close"
          [label]="t('Remove parameter')"
          (pressed)="write(['params', param[0]], undefined)"
        />
        <fwd-formula
          [label]="t('Value of the parameter')"
          [path]="['options', 'params', param[0]]"
          [value]="'' + param[1]"
          (changed)="write(['params', param[0]], $event)"
        />
      </div>
    }
    <div class="fwd-links">
      <button type="button" class="fwd-link" (click)="addParam()">
        <fwd-glyph name="add" />{{ t('Add parameter') }}
      </button>
      <ng-content />
    </div>
  `,
})
export class OptionSource {
  readonly value = model.required<JsonObject>();

  protected readonly t = injectWords();
  protected readonly details = DETAILS;
  protected readonly sources = inject(Catalog).names('optionSources');
  protected readonly sourceSpec = selectOf([
    [false, this.t('An address')],
    ...this.sources.map((it) => [it, it] as const),
  ]);
  protected readonly params = computed(() => entriesOf(this.value()['params']));

  protected from(source: unknown): void {
    const json = setIn(this.value(), ['source'], source || undefined);
    this.value.set(setIn(json, ['url'], source ? undefined : ''));
  }

  protected addParam(): void {
    this.write(['params', freeName('q', (name) => this.has(name))], '$search');
  }

  protected rename(from: string, to: string | undefined): void {
    if (!to || this.has(to)) return;
    this.write(['params'], renameProperty(this.value()['params'] as JsonObject, from, to));
  }

  protected write(path: Path, value: unknown): void {
    this.value.set(setTidily(this.value(), path, value));
  }

  private has(name: string): boolean {
    return getIn(this.value(), ['params', name]) !== undefined;
  }
}
