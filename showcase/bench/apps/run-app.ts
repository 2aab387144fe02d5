import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  InjectionToken,
  inject,
  signal,
  viewChild,
  type ApplicationConfig,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import type { Value } from './shapes';

/** What the benchmark asks of each library's form. */
export interface BenchForm {
  /** The value as the app knows it. */
  value(): Value;
  setValue(value: Value): void;
  insertRow(index: number, row: Value): void;
  moveRow(from: number, to: number): void;
}

/** What the page offers to the script that measures it. */
export interface Bench {
  form(): BenchForm;
  show(shown: boolean): void;
  render(): void;
}

const FORM = new InjectionToken<Type<BenchForm>>('form');

@Component({
  selector: 'bench-app',
  imports: [NgComponentOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<ng-container [ngComponentOutlet]="shown() ? form : null" />',
})
class App {
  readonly shown = signal(true);
  readonly outlet = viewChild.required(NgComponentOutlet);
  protected readonly form = inject(FORM);
}

export async function runApp(
  form: Type<BenchForm>,
  providers: ApplicationConfig['providers'] = [],
): Promise<void> {
  const app = await bootstrapApplication(App, {
    providers: [{ provide: FORM, useValue: form }, providers],
  });
  const { shown, outlet } = app.components[0].instance as App;
  const bench: Bench = {
    form: () => outlet().componentInstance as BenchForm,
    show: shown.set,
    render: () => app.tick(),
  };
  Object.assign(window, { bench });
}
