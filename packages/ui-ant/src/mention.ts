import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  ElementRef,
  inject,
  input,
  signal,
  viewChild,
  type DoCheck,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { FwInput, FwProps, SuggestWidget, type Suggestion } from '@formwright/core/pack';
import { NzMentionComponent, NzMentionModule } from 'ng-zorro-antd/mention';
import { injectKit } from './parts/kit';
import { describeList } from './parts/listbox';
import { mendWhile } from './parts/mend';

/** The kit moves its list right by the caret's offset: off the screen in right-to-left text. */
function keepOnScreen(pane: HTMLElement, box: Element): void {
  pane.style.translate = '';
  const [list, { right }] = [pane.getBoundingClientRect(), box.getBoundingClientRect()];
  pane.style.translate = `${-Math.max(0, Math.min(list.right - right, list.left))}px`;
}

/** Replaces the kit's matches, which leave out what is found by its label or by a server. */
@Directive({ selector: 'nz-mention[fwAntMatches]' })
export class AntMatches implements DoCheck {
  readonly fwAntMatches = input.required<readonly Suggestion[]>();
  private readonly mention = inject(NzMentionComponent);

  ngDoCheck(): void {
    this.mention.filteredSuggestions = [...this.fwAntMatches()] as unknown as string[];
  }
}

@Component({
  selector: 'fw-ant-mention',
  imports: [ReactiveFormsModule, NzMentionModule, AntMatches, FwInput, FwProps, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <nz-mention
        #mention
        [fwProps]="mention"
        fwPropsExcept="nzSuggestions nzValueWith"
        [fwAntMatches]="search.page()"
        [nzValueWith]="textOf"
        [nzStatus]="kit.status()"
        [nzLoading]="field.loading()"
        [nzNotFoundContent]="field.message('noOptions')"
        (nzOnSearchChange)="search.set($event.value)"
      >
        <textarea
          #box
          nzMentionTrigger
          fwInput
          fwProps
          class="ant-input"
          rows="3"
          aria-autocomplete="list"
          [placeholder]="placeholder()"
          [readOnly]="field.readonly()"
          [attr.disabled]="field.disabled() ? '' : null"
          [formControl]="control"
          (focus)="focused.set(true)"
          (blur)="leave()"
        ></textarea>
        <ng-container *nzMentionSuggestion="let it">{{ it.label }}</ng-container>
      </nz-mention>
    </fw-shell>
  `,
})
export class AntMention extends SuggestWidget {
  protected readonly kit = injectKit();
  protected readonly focused = signal(false);
  protected readonly textOf = (suggestion: Suggestion): string => suggestion.text;
  private readonly box = viewChild.required<ElementRef<Element>>('box');
  private readonly mention = viewChild.required(NzMentionComponent);

  constructor() {
    super();
    mendWhile(this.focused, () => this.describe());
  }

  /** The kit finds the word before the caret, and reports it by `nzOnSearchChange`. */
  protected override query(): string {
    return this.search.text();
  }

  protected leave(): void {
    this.focused.set(false);
    this.mention().closeDropdown();
    this.describe();
  }

  private describe(): void {
    const { isOpen, items } = this.mention();
    const list = isOpen ? (items.first?.nativeElement as Element | undefined)?.parentElement : null;
    describeList(this.box().nativeElement, list, 'ant-mentions-dropdown-menu-item');
    const pane = list?.closest<HTMLElement>('.cdk-overlay-pane');
    if (pane) keepOnScreen(pane, this.box().nativeElement);
  }
}
