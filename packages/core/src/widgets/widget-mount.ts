import { isPlatformBrowser } from '@angular/common';
import {
  afterEveryRender,
  ChangeDetectionStrategy,
  Component,
  inject,
  InjectionToken,
  Injector,
  NgZone,
  PLATFORM_ID,
  viewChild,
  ViewContainerRef,
  type ComponentRef,
  type OnInit,
  type Type,
} from '@angular/core';
import { ACCESSOR_TYPE, AccessorWidget } from './accessor-widget';
import { FieldContext } from './field-context';
import { Widget } from './widget';

/** What is drawn for one field. */
export interface Drawing {
  /** The wrappers, outermost first, and then the widget. */
  readonly types: readonly Type<unknown>[];
  /** Whether any of them is not the pack's own, so that it has to be kept from breaking the page. */
  readonly foreign: boolean;
}

const REST = new InjectionToken<readonly Type<unknown>[]>('Formwright wrapped widgets');

function create(
  place: ViewContainerRef,
  [type, ...rest]: readonly Type<unknown>[],
  context: FieldContext,
  parent: Injector,
): ComponentRef<unknown> {
  const { kind } = context.field.model;
  const plain = !rest.length && kind === 'control' && !(type.prototype instanceof Widget);
  const providers = [
    { provide: FieldContext, useValue: context },
    { provide: REST, useValue: rest },
    { provide: ACCESSOR_TYPE, useValue: type },
  ];
  const injector = Injector.create({ parent, providers });
  return place.createComponent(plain ? AccessorWidget : type, { injector });
}

/** Marks where a wrapper draws what it wraps: the next wrapper, or the field's widget. */
@Component({
  selector: 'fw-wrapped',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: block; }',
  template: '<ng-container #place />',
})
export class FwWrapped implements OnInit {
  private readonly rest = inject(REST);
  private readonly context = inject(FieldContext);
  private readonly injector = inject(Injector);
  private readonly place = viewChild.required('place', { read: ViewContainerRef });

  ngOnInit(): void {
    create(this.place(), this.rest, this.context, this.injector);
  }
}

/** Draws a field's widget. What a foreign one throws goes to `fail`, rather than up the page. */
export function mount(
  place: ViewContainerRef,
  { types, foreign }: Drawing,
  context: FieldContext,
  parent: Injector,
  fail: (error: unknown) => void,
): void {
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      fail(error);
    }
  };
  attempt(() => {
    const { hostView } = create(place, types, context, parent);
    if (!foreign) return;
    hostView.detectChanges();
    if (!isPlatformBrowser(parent.get(PLATFORM_ID))) return;
    // Angular has no error boundary: one view that throws stops all after it. So the view is taken
    // out of change detection, and checked on its own after each round.
    hostView.detach();
    const zone = parent.get(NgZone);
    const check = (): void => attempt(() => hostView.detectChanges());
    // Listeners belong in the app's zone, but entering a stable one would start another round.
    const earlyRead = (): void => (zone.isStable ? check() : zone.run(check));
    const hook = afterEveryRender({ earlyRead }, { injector: parent });
    hostView.onDestroy(() => hook.destroy());
  });
}
