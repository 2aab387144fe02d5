import {
  ChangeDetectionStrategy,
  Component,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterOutlet, withComponentInputBinding } from '@angular/router';
import { provideFormwright, withOptions, withPlugin } from '@formwright/core';
import { de } from '@formwright/core/locales/de';
import { es } from '@formwright/core/locales/es';
import { fr } from '@formwright/core/locales/fr';
import { ja } from '@formwright/core/locales/ja';
import { zhCN } from '@formwright/core/locales/zh-CN';
import { zhTW } from '@formwright/core/locales/zh-TW';
import { importPlugin } from '@formwright/import';
import { signature } from '@formwright/plugin-signature';
import { Compare } from './compare';
import { Gallery } from './gallery';
import { accountsPlugin } from './plugins/accounts';
import { Counter } from './plugins/counter';
import { lookup } from './plugins/lookup';
import { PluginsPage } from './plugins/plugins-page';
import { Preview } from './preview';

@Component({
  selector: 'sc-app',
  imports: [RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<router-outlet />',
})
class App {}

const routes = [
  { path: 'preview', component: Preview },
  { path: 'plugins', component: PluginsPage },
  { path: 'import', loadComponent: () => import('./import-page').then((it) => it.ImportPage) },
  { path: 'stored', loadChildren: () => import('./stored/routes') },
  { path: 'compare', component: Compare },
  {
    path: 'designer',
    loadComponent: () => import('./designer/designer-page').then((it) => it.DesignerPage),
  },
  { path: 'types/:type', component: Gallery },
  { path: '', component: Gallery },
  { path: '**', redirectTo: '' },
];

bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes, withComponentInputBinding()),
    provideFormwright(
      ...[de, es, fr, ja, zhCN, zhTW, importPlugin, signature, lookup].map(withPlugin),
      withPlugin(accountsPlugin()),
      withPlugin({ widgets: { counter: Counter } }),
      withOptions({ unknownTypes: 'placeholder' }),
    ),
  ],
}).catch(console.error);
