import { isPlatformServer } from '@angular/common';
import {
  DOCUMENT,
  inject,
  Injectable,
  Injector,
  isDevMode,
  PLATFORM_ID,
  runInInjectionContext,
} from '@angular/core';
import {
  createForm,
  formatPath,
  parseForm,
  type Form,
  type FormOptions,
  type Action,
  type Transport,
} from '@formwright/core/model';
import { FORM_MODEL_MAP } from '../setup/features';
import { Setup } from '../setup/setup';

/** A server that renders the page has neither the user's cookies nor time to wait for options. */
const leaveToBrowser: Transport = () => new Promise(() => undefined);

/** Makes forms with the plugins, models and options of one place in the injector tree. */
@Injectable()
export class FormFactory {
  private readonly setup = inject(Setup);
  private readonly injector = inject(Injector);
  private readonly onServer = isPlatformServer(inject(PLATFORM_ID));
  private readonly document = inject(DOCUMENT);
  private readonly plugins = this.setup.pluginsWith(
    inject(FORM_MODEL_MAP, { optional: true }) ?? [],
  );

  /**
   * @param actions - The form's own, which any plugin may replace.
   * @throws DefinitionError
   */
  create(
    definition: unknown,
    actions: Readonly<Record<string, Action>>,
    options: FormOptions<unknown>,
  ): Form {
    const { unknownTypes, translate, allowedOrigins } = this.setup.options;
    const transport = this.setup.options.transport ?? (this.onServer ? leaveToBrowser : undefined);
    const free = ([name]: [string, Action]): boolean =>
      !this.plugins.some((it) => it.actions?.[name]);
    const own = { actions: Object.fromEntries(Object.entries(actions).filter(free)) };
    const model = runInInjectionContext(this.injector, () =>
      parseForm(definition, { plugins: [...this.plugins, own], unknownTypes }),
    );
    if (isDevMode() && model.warnings.length) {
      const lines = model.warnings.map(({ path, message }) => `${formatPath(path)}: ${message}`);
      console.warn(`Formwright: the definition has warnings.\n${lines.join('\n')}`);
    }
    return createForm(model, {
      ...options,
      translate,
      transport,
      allowedOrigins,
      baseUrl: this.base(),
    });
  }

  navigate(url: string): void {
    if (this.setup.options.navigate) this.setup.options.navigate(url);
    else this.document.location.assign(url);
  }

  /** A `<base>` may point at a CDN, which is not the app's own origin. */
  private base(): string | undefined {
    const page = this.document.location?.href;
    if (!page || !URL.canParse(page)) return undefined;
    const base = new URL(this.document.querySelector('base')?.getAttribute('href') ?? '', page);
    return base.origin === new URL(page).origin ? base.href : page;
  }
}
