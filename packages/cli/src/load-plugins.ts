import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from '@formwright/core/model';
import { Refusal, UNREADABLE } from './command';
import { isObject } from './json';

const PARTS = ['models', 'validators', 'functions', 'optionSources', 'actions', 'messages'];

const isPlugin = (it: unknown): it is Plugin =>
  isObject(it) && PARTS.some((part) => isObject(it[part]));

/** Every plugin that a module exports. It is a file, or a package of the project in this folder. */
export async function loadPlugins(name: string): Promise<Plugin[]> {
  const refuse = (message: string): Refusal => new Refusal(UNREADABLE, [{ file: name, message }]);
  let exported: object;
  try {
    const file = existsSync(name)
      ? resolve(name)
      : createRequire(resolve('package.json')).resolve(name);
    exported = (await import(pathToFileURL(file).href)) as object;
  } catch (error) {
    const [reason] = String((error as Error).message).split('\n');
    throw refuse(
      `The plugin could not be loaded: ${reason.replace(/\.$/, '')}. Name a JavaScript module that loads in Node, without widgets.`,
    );
  }
  const plugins = [...new Set(Object.values(exported).flat().filter(isPlugin))];
  if (plugins.length) return plugins;
  throw refuse(`The module exports no plugin. Export an object with any of ${PARTS.join(', ')}.`);
}
