import {
  ChangeDetectorRef,
  computed,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  reflectComponentType,
  SimpleChange,
  untracked,
  type OnChanges,
  type SimpleChanges,
  type Type,
} from '@angular/core';
import { FieldContext } from '@formwright/core';

/** Inputs that the form drives, or that reach the DOM as markup, a style or an address. */
const RESERVED =
  /^(id|inputId|nzId|value|checked|disabled|nzDisabled|readonly|required|multiple|pt|dt|escape|src|href|stateKey)$|style$|props$|^responsive|^(overlay|virtualScroll)Options$/i;

const ATTRIBUTES = [
  'autocapitalize',
  'autocorrect',
  'cols',
  'dir',
  'enterkeyhint',
  'lang',
  'size',
  'spellcheck',
  'title',
  'wrap',
];

/**
 * Sets the inputs of kit components from the definition's `props`. Only declared inputs are set.
 * A signal input cannot be set from outside, so a widget has to bind those itself.
 *
 * @example
 * ```html
 * <mat-select #select [fwProps]="select" />
 * ```
 */
@Directive({ selector: '[fwProps]' })
export class FwProps {
  /** The component on this element. Without one, a few harmless attributes are set instead. */
  readonly fwProps = input<object | ''>('');
  /** Further inputs that a definition may not set on this component, separated by spaces. */
  readonly fwPropsExcept = input('');

  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly view = inject(ChangeDetectorRef);
  private readonly context = inject(FieldContext);
  private readonly props = computed(() => this.context.props());

  constructor() {
    effect((onCleanup) => {
      const [target, props] = [this.fwProps(), Object.entries(this.props())];
      if (!props.length) return;
      // A change of mode can take props away again.
      onCleanup(
        untracked(() => (target ? this.setInputs(target, props) : this.setAttributes(props))),
      );
    });
  }

  private setAttributes(props: [string, unknown][]): () => void {
    const allowed = props.filter(([name]) => ATTRIBUTES.includes(name));
    for (const [name, value] of allowed) this.element.setAttribute(name, String(value));
    return () => allowed.forEach(([name]) => this.element.removeAttribute(name));
  }

  private setInputs(target: object, props: [string, unknown][]): () => void {
    const instance = target as Record<string, unknown> & Partial<OnChanges>;
    const inputs = reflectComponentType(target.constructor as Type<unknown>)?.inputs ?? [];
    const except = this.fwPropsExcept().split(' ');
    const changes: SimpleChanges = {};
    for (const [name, value] of props) {
      const found = inputs.find((it) => it.templateName === name && !it.isSignal);
      if (!found || RESERVED.test(name) || except.includes(name)) continue;
      const next: unknown = found.transform ? found.transform(value) : value;
      changes[found.propName] = new SimpleChange(instance[found.propName], next, false);
    }
    const apply = (all: SimpleChanges): void => {
      if (!Object.keys(all).length) return;
      for (const [name, change] of Object.entries(all)) instance[name] = change.currentValue;
      instance.ngOnChanges?.(all);
      this.view.markForCheck();
    };
    apply(changes);
    const undo = Object.entries(changes).map(([name, it]) => [
      name,
      new SimpleChange(it.currentValue, it.previousValue, false),
    ]);
    const applied = this.props();
    return () => {
      if (untracked(this.props) !== applied) apply(Object.fromEntries(undo) as SimpleChanges);
    };
  }
}
