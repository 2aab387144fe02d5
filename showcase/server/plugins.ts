import { de } from '@formwright/core/locales/de';
import { es } from '@formwright/core/locales/es';
import { fr } from '@formwright/core/locales/fr';
import { ja } from '@formwright/core/locales/ja';
import { zhCN } from '@formwright/core/locales/zh-CN';
import { zhTW } from '@formwright/core/locales/zh-TW';
import type { Plugin } from '@formwright/core/model';
import { importPlugin } from '@formwright/import';
import { signaturePlugin } from '@formwright/plugin-signature/model';
import { accountsPlugin } from '../src/plugins/accounts';
import { Directory } from '../src/plugins/directory';
import { lookupPlugin } from '../src/plugins/lookup-model';
import { isAccountFree } from './sample-data';

/** What stored definitions may name. The browser needs the same ones, with their widgets. */
export const PLUGINS: readonly Plugin[] = [
  ...[de, es, fr, ja, zhCN, zhTW],
  importPlugin,
  signaturePlugin,
  lookupPlugin(() => new Directory()),
  accountsPlugin(async (name) => isAccountFree(name)),
];
