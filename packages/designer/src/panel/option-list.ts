import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  model,
  signal,
  type OnInit,
} from '@angular/core';
import type { Path } from '@formwright/core/model';
import { getIn, isObject, listOf, setIn } from '../document/json';
import { freeName } from '../document/keys';
import { bestText, textIn, withText } from '../document/texts';
import { GlyphIcon } from '../parts/glyph';
import { Tool } from '../parts/tool';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Control } from './control';
import { optionRows, readValue, showValue, withDetails, type OptionRow } from './option-rows';

const PAGE = 30;

/** Edits a list of options, or a tree of them. */
@Component({
  selector: 'fwd-option-list',
  imports: [Control, GlyphIcon, Tool],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (rows().length) {
      <div class="fwd-option fwd-caption" aria-hidden="true">
        <span>{{ t('Label') }}</span><span>{{ t('Stored value') }}</span>
      </div>
    }
    @for (row of rows().slice(0, shown()); track $index) {
      @let number = $index + 1;
      <div
        class="fwd-option"
        [style.--fwd-level]="(row.path.length - 1) / 2"
        [attr.data-option]="row.path.join()"
      >
        <fwd-control
          [label]="t('Label of option {0}', number)"
          [value]="textIn(row.label, store.languages())"
          [placeholder]="bestText(row.label, store.languages())"
          (changed)="relabel($index, $any($event))"
          (keydown.enter)="add(row.path.slice(0, -1))"
        />
        <fwd-control
          [label]="t('Value of option {0}', number)"
          [placeholder]="t('Same')"
          [value]="ownValue(row)"
          (changed)="revalue($index, $any($event))"
        />
        <span>
          @if (nests()) {
            <fwd-tool
              glyph="add"
              [label]="t('Add an option under option {0}', number)"
              (pressed)="addChild(row)"
            />
          }
          <fwd-tool
            glyph="up"
            [label]="t('Move up option {0}', number)"
            [off]="row.path.at(-1) === 0"
            (pressed)="raise(row)"
          />
          <fwd-tool
            glyph="close"
            [label]="t('Remove option {0}', number)"
            (pressed)="write(row.path, undefined)"
          />
        </span>
      </div>
    }
    <div class="fwd-links">
      <button type="button" class="fwd-link" (click)="add([])">
        <fwd-glyph name="add" />{{ t('Add option') }}
      </button>
      @if (rows().length > shown()) {
        <button type="button" class="fwd-link" (click)="showMore()">
          {{ t('Show more of {0}', rows().length) }}
        </button>
      }
      <ng-content />
    </div>
  `,
})
export class OptionList implements OnInit {
  readonly value = model.required<readonly unknown[]>();

  protected readonly t = injectWords();
  protected readonly store = inject(Store);
  protected readonly textIn = textIn;
  protected readonly bestText = bestText;
  protected readonly rows = computed(() => optionRows(this.value()));
  protected readonly shown = signal(PAGE);
  protected readonly nests = computed(() =>
    /^(tree-select|cascader)$/.test(this.store.selected().type),
  );

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  /** Values that answers and rules may hold already, so that a new label must not change them. */
  private settled = new Set<unknown>();
  private keepsTexts = false;

  ngOnInit(): void {
    const values = this.rows().map(({ value }) => value);
    const standIn = (it: unknown): boolean => it === this.t('Option {0}', /\d+/.exec(String(it)));
    this.settled = new Set(values.filter((it) => it !== '' && !standIn(it)));
    this.keepsTexts = values.some((it) => typeof it === 'string' && readValue(it) !== it);
  }

  protected ownValue({ json, value }: OptionRow): string {
    const same = !isObject(json) || !('label' in json);
    return same ? '' : showValue(value);
  }

  protected relabel(at: number, text = ''): void {
    const row = this.rows()[at];
    const label = withText(row.label, text, this.store.languages()) ?? '';
    const follows =
      row.label === row.value && !this.settled.has(row.value) && typeof label === 'string';
    this.write(row.path, withDetails(row, follows ? { value: label, label } : { label }));
  }

  protected revalue(at: number, text: string | undefined): void {
    const row = this.rows()[at];
    const { label, path } = row;
    const { base } = this.store.languages();
    if (text === undefined) {
      return this.write(
        path,
        withDetails(row, { value: bestText(label, { base, current: base }), label }),
      );
    }
    // The label is kept even where it equals the value, or the box would empty under the user's hands.
    const value = this.keepsTexts ? text : readValue(text);
    this.write(path, { ...(isObject(row.json) && row.json), value, label });
    this.settled.add(value);
  }

  protected add(list: Path): void {
    const path = [...list, listOf(getIn(this.value(), list)).length];
    this.write(path, this.fresh());
    this.focus(path);
  }

  protected addChild(row: OptionRow): void {
    const children = listOf(getIn(row.json, ['children']));
    this.write(row.path, withDetails(row, { children: [...children, this.fresh()] }));
    this.focus([...row.path, 'children', children.length]);
  }

  protected raise({ path, json }: OptionRow): void {
    const above = [...path.slice(0, -1), Number(path.at(-1)) - 1];
    this.value.set(setIn(setIn(this.value(), path, getIn(this.value(), above)), above, json));
    this.focus(above, '[glyph="up"] button');
  }

  protected showMore(): void {
    this.shown.update((count) => count + PAGE);
  }

  protected write(path: Path, option: unknown): void {
    this.value.set(setIn(this.value(), path, option));
  }

  private fresh(): string {
    const taken = (name: string): boolean => this.rows().some(({ value }) => value === name);
    if (this.rows().length >= this.shown()) this.shown.set(this.rows().length + 1);
    return freeName(this.t('Option {0}', this.rows().length + 1), taken);
  }

  private focus(path: Path, selector = 'input'): void {
    const take = (): void => {
      const target = this.element.querySelector<HTMLElement>(
        `[data-option="${path.join()}"] ${selector}`,
      );
      target?.focus();
      if (target instanceof HTMLInputElement) target.select();
    };
    afterNextRender(take, { injector: this.injector });
  }
}
