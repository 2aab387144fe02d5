import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import {
  ChangeDetectionStrategy,
  Component,
  ErrorHandler,
  signal,
  viewChild,
  type EnvironmentProviders,
  type Provider,
} from '@angular/core';
import { TestBed, type ComponentFixture } from '@angular/core/testing';
import { ReactiveFormsModule } from '@angular/forms';
import {
  FwForm,
  FwTemplate,
  provideFormwright,
  withOptions,
  withPlugin,
  type BrowserPlugin,
} from '@formwright/core';
import { sameValue, type Form, type Transport } from '@formwright/core/model';
import { FormHarness } from '../harness/form-harness';
import type { User } from '../harness/user';

export type Providers = readonly (Provider | EnvironmentProviders)[];

@Component({
  selector: 'fw-stage',
  imports: [FwForm, FwTemplate, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-form
      [definition]="definition()"
      [value]="value()"
      [locale]="locale()"
      (submitted)="submitted.push($event)"
    >
      <ng-template fwTemplate="own" let-control="control" let-id="id">
        <input [id]="id" [formControl]="control" />
      </ng-template>
    </fw-form>
  `,
})
class Host {
  readonly definition = signal<unknown>(undefined);
  readonly value = signal<unknown>(undefined);
  readonly locale = signal('en-US');
  readonly form = viewChild.required(FwForm);
  readonly submitted: unknown[] = [];
}

export interface Scene {
  readonly value?: unknown;
  readonly locale?: string;
  readonly plugin?: BrowserPlugin;
  readonly transport?: Transport;
}

/** One form on the page, for one check. */
export class Stage {
  page!: FormHarness;
  fixture!: ComponentFixture<Host>;
  private readonly errors: unknown[] = [];

  constructor(private readonly providers: Providers) {}

  get form(): Form {
    return this.fixture.componentInstance.form().form()!;
  }

  get user(): User {
    return this.page.user;
  }

  get element(): HTMLElement {
    return this.fixture.nativeElement as HTMLElement;
  }

  get submitted(): readonly unknown[] {
    return this.fixture.componentInstance.submitted;
  }

  async show(definition: unknown, { value, locale, plugin, transport }: Scene = {}): Promise<void> {
    const noNetwork: Transport = () => Promise.reject(new Error('The suite has no server.'));
    TestBed.resetTestingModule().configureTestingModule({
      rethrowApplicationErrors: false,
      providers: [
        ...this.providers,
        provideFormwright(
          withPlugin(plugin ?? {}),
          withOptions({ transport: transport ?? noNetwork }),
        ),
        {
          provide: ErrorHandler,
          useValue: { handleError: (error: unknown) => this.errors.push(error) },
        },
      ],
    });
    this.fixture = TestBed.createComponent(Host);
    const host = this.fixture.componentInstance;
    host.definition.set(definition);
    host.value.set(value);
    if (locale) host.locale.set(locale);
    this.page = await TestbedHarnessEnvironment.loader(this.fixture).getHarness(FormHarness);
    await this.user.until(() => !this.element.querySelector('[data-loading]'));
    same(
      'The notices',
      [...this.element.querySelectorAll('.fw-notice')].map((it) => it.textContent),
      [],
    );
  }

  async setLocale(locale: string): Promise<void> {
    this.fixture.componentInstance.locale.set(locale);
    await this.user.settle();
  }

  /** Waits for something to become as expected, which a kit may take a frame or two over. */
  async expect(what: string, read: () => unknown, expected: unknown): Promise<void> {
    let actual = await read();
    for (let tries = 0; tries < 40 && !sameValue(actual, expected); tries++) {
      await new Promise((resolve) => setTimeout(resolve, 25));
      await this.user.settle();
      actual = await read();
    }
    same(what, actual, expected);
  }

  /** Takes the form off the page, and throws what Angular caught while it was there. */
  end(): void {
    TestBed.resetTestingModule();
    if (this.errors.length) throw this.errors[0];
  }
}

export function same(what: string, actual: unknown, expected: unknown): void {
  if (sameValue(actual, expected)) return;
  throw new Error(
    `${what} should be ${JSON.stringify(expected)}, but is ${JSON.stringify(actual)}.`,
  );
}

/** Checks by what they establish. Each throws if the widget falls short. */
export type Checks = Readonly<Record<string, (stage: Stage) => Promise<void>>>;
