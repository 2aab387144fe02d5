import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  Injectable,
  input,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwForm, FwTemplate } from '@formwright/core';
import { FwDraft } from '@formwright/core/drafts';
import type { Form } from '@formwright/core/model';
import { injectKit } from './kits/kits';

/** What a page learns from the form that it shows. */
@Injectable()
export class LiveState {
  readonly form = signal<Form | undefined>(undefined);
  readonly draft = signal<FwDraft | undefined>(undefined);
  readonly submitted = signal<unknown>(undefined);
}

@Component({
  selector: 'sc-kit-form',
  imports: [FwDraft, FwForm, FwTemplate, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-form
      [definition]="definition()"
      [value]="value()"
      [locale]="locale()"
      [view]="view()"
      [fwDraft]="draft()"
      (submitted)="state.submitted.set($event)"
    >
      <ng-template fwTemplate="pin" let-control="control" let-id="id">
        <input class="pin" inputmode="numeric" [id]="id" [formControl]="control" />
      </ng-template>
    </fw-form>
  `,
})
export class KitForm {
  readonly definition = input.required<unknown>();
  readonly value = input<unknown>();
  readonly locale = input<string>();
  readonly view = input(false);
  readonly draft = input<string>();

  protected readonly state = inject(LiveState);
  private readonly shown = viewChild.required(FwForm);
  private readonly kept = viewChild.required(FwDraft);

  constructor() {
    // What was typed under the last pack carries over to this one.
    let earlier = this.state.form();
    effect(() => {
      const form = this.shown().form();
      if (form && earlier?.model.id === form.model.id)
        untracked(() => earlier && form.adopt(earlier));
      if (form) earlier = undefined;
      this.state.form.set(form);
      this.state.draft.set(this.kept());
    });
  }
}

/** A form in a pack that is chosen at run time. */
@Component({
  selector: 'sc-live-form',
  imports: [NgComponentOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (kit.error(); as error) {
      <p role="alert">{{ error.message }}</p>
    } @else if (kit.value(); as injector) {
      <ng-container
        *ngComponentOutlet="component; environmentInjector: injector; inputs: inputs()"
      />
    }
  `,
})
export class LiveForm {
  readonly definition = input.required<unknown>();
  readonly pack = input.required<string>();
  readonly value = input<unknown>();
  readonly locale = input<string>();
  readonly dark = input(false);
  readonly view = input(false);
  /** The name under which unsent input is kept, if it is to be. */
  readonly draft = input<string>();

  protected readonly component = KitForm;
  protected readonly inputs = computed(() => ({
    definition: this.definition(),
    value: this.value(),
    locale: this.locale(),
    view: this.view(),
    draft: this.draft(),
  }));
  protected readonly kit = injectKit(() => ({ name: this.pack(), dark: this.dark() }));
}
