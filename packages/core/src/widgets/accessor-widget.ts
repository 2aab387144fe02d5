import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  InjectionToken,
  reflectComponentType,
  untracked,
  viewChild,
  ViewContainerRef,
  ChangeDetectorRef,
  type ComponentRef,
  type Type,
} from '@angular/core';
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms';
import { FwInnerAria } from '../parts/fw-aria';
import { FwShell } from '../parts/fw-shell';
import { ControlWidget } from './control-widget';

export const ACCESSOR_TYPE = new InjectionToken<Type<unknown>>('Formwright accessor');

/** Runs a plain `ControlValueAccessor` component inside the pack's shell. */
@Component({
  selector: 'fw-accessor',
  imports: [FwShell, FwInnerAria],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <div fwInnerAria="input, select, textarea, button, [tabindex]"><ng-container #place /></div>
    </fw-shell>
  `,
})
export class AccessorWidget extends ControlWidget {
  private readonly type = inject(ACCESSOR_TYPE);
  private readonly place = viewChild.required('place', { read: ViewContainerRef });

  override ngOnInit(): void {
    super.ngOnInit();
    const component = this.place().createComponent(this.type);
    const { injector } = component;
    const provided = injector.get(NG_VALUE_ACCESSOR, null, { self: true })?.[0];
    const accessor = provided ?? (component.instance as ControlValueAccessor);
    if (typeof accessor.writeValue !== 'function') {
      throw new TypeError(
        `The widget for "${this.field.model.type}" neither extends Widget nor is a ControlValueAccessor.`,
      );
    }
    const { control } = this;
    const refresh = (): void => injector.get(ChangeDetectorRef).markForCheck();
    const write = (value: unknown): void => (accessor.writeValue(value), refresh());
    const disable = (disabled: boolean): void => (accessor.setDisabledState?.(disabled), refresh());

    this.setInputs(component);
    effect(() => this.setInputs(component), { injector });
    // An accessor knows no read-only state.
    effect(
      () => {
        const locked = !this.field.editable();
        untracked(() => disable(locked));
      },
      { injector },
    );
    write(control.value);
    control.registerOnChange(write);
    accessor.registerOnChange((value: unknown) =>
      control.setValue(value, { emitModelToViewChange: false }),
    );
    accessor.registerOnTouched(() => control.markAsTouched());
  }

  /** A custom type's own properties, and then its `props`, set the inputs of the same name. */
  private setInputs(component: ComponentRef<unknown>): void {
    const { field } = this;
    const own = {
      label: field.label(),
      placeholder: this.placeholder(),
      required: field.required(),
      readonly: field.readonly(),
    };
    const given: Record<string, unknown> = { ...field.model.json, ...own, ...this.context.props() };
    for (const { templateName } of reflectComponentType(this.type)!.inputs) {
      if (!Object.hasOwn(given, templateName) || given[templateName] === '') continue;
      if (!['type', 'key', 'disabled', 'visible'].includes(templateName)) {
        component.setInput(templateName, given[templateName]);
      }
    }
  }
}
