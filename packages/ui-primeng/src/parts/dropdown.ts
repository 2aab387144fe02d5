import { Directive, ElementRef, inject, input, output } from '@angular/core';
import { FieldContext } from '@formwright/core';
import { injectProps } from '@formwright/core/pack';
import type { OverlayOptions } from 'primeng/api';
import { intercept } from './intercept';
import { PrimeLock } from './lock';
import { oneOf } from './look';
import { mendPopup } from './mend-popup';
import { mirror, PrimeMirror } from './mirror';

/** What PrimeNG's components with a popup have in common. */
interface Openable {
  readonly overlayVisible: boolean | null | undefined;
  hide(): void;
}

/**
 * Makes a component and its popup one field as far as focus goes, wherever the popup is in the
 * page. Bind the component's `overlayOptions` and `appendTo` to those of this directive.
 */
@Directive({
  selector: '[fwpDropdown]',
  exportAs: 'fwpDropdown',
  hostDirectives: [PrimeLock, PrimeMirror],
  host: { '(mousedown)': 'holdFocus($event)', '(focusout)': 'focusOut($event)' },
})
export class PrimeDropdown {
  readonly kit = input.required<Openable>({ alias: 'fwpDropdown' });
  /** The popup has finished opening. */
  readonly opened = output();

  private readonly context = inject(FieldContext);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private popup: HTMLElement | undefined;
  private leftFor: HTMLElement | null = null;

  /** A table scrolls sideways, and would cut off a popup inside it. */
  readonly appendTo = this.inTable()
    ? 'body'
    : oneOf(injectProps()('appendTo', ''), ['body', 'self']);
  readonly options: OverlayOptions & { onAfterEnter(): void } = {
    styleClass: 'fwp-popup',
    onBeforeShow: (event) => this.adopt(event?.overlay as HTMLElement),
    onAfterEnter: () => this.popup?.isConnected && this.opened.emit(),
    // A tree select takes focus back as it closes, even from the field that was just clicked.
    onBeforeHide: () => this.leftFor?.focus(),
  };

  constructor() {
    // The keys that an input method uses would also choose options.
    intercept(['keydown'], (event) => event.isComposing && event.stopPropagation());
  }

  /** A press on an option or an icon would blur the field, and show its error before the click. */
  protected holdFocus(event: Event): void {
    if ((event.target as Element).localName !== 'input') event.preventDefault();
  }

  protected focusOut(event: FocusEvent): void {
    const next = event.relatedTarget as HTMLElement | null;
    if (this.element.contains(next) || this.popup?.contains(next)) return event.stopPropagation();
    if (!next || !this.kit().overlayVisible) return;
    this.leftFor = next;
    this.kit().hide();
  }

  private adopt(popup: HTMLElement): void {
    this.leftFor = null;
    popup.inert = false;
    if (popup === this.popup) return;
    this.popup = popup;
    popup.style.direction = getComputedStyle(this.element).direction;
    mendPopup(popup);
    new MutationObserver(() => mendPopup(popup)).observe(popup, { childList: true, subtree: true });
    popup.addEventListener('keydown', mirror, { capture: true });
    popup.addEventListener('mousedown', (event) => this.holdFocus(event));
    popup.addEventListener('keydown', (event) => this.leave(event), { capture: true });
    popup.addEventListener('focusout', (event) => {
      if (this.element.contains(popup)) return;
      this.focusOut(event);
      if (this.leftFor || !event.relatedTarget) this.context.field.blur();
    });
  }

  /** PrimeNG leads Tab round in a circle. Here it goes on from the field, as it does when closed. */
  private leave(event: KeyboardEvent): void {
    if (event.isComposing || !/^(Tab|Escape)$/.test(event.key)) return;
    event.stopPropagation();
    this.element.querySelector<HTMLElement>('[role=combobox]')?.focus();
    // Not yet gone, it would be the next stop of Tab.
    if (event.key === 'Tab') this.popup!.inert = true;
    this.kit().hide();
  }

  private inTable(): boolean {
    for (let at = this.context.field.parent; at; at = at.parent) {
      if (at.model.widget === 'table') return true;
    }
    return this.context.inCell;
  }
}
