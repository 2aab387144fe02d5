import {
  apply,
  applyTemplates,
  mergeWith,
  move,
  SchematicsException,
  strings,
  url,
  type Rule,
} from '@angular-devkit/schematics';
import { dependencies, findProject, PACKS, sourceMatches, type PackName } from '../workspace';

/** Writes a working custom type into a folder of its own. */
export function widget({ name: given, project }: { name: string; project?: string }): Rule {
  return async (tree, { logger }) => {
    const folders = given.split('/');
    const name = strings.dasherize(folders.pop()!);
    if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name)) {
      throw new SchematicsException(
        `"${given}" cannot name a type. Use letters, digits and dashes, as in "star-rating".`,
      );
    }
    const [, definition] = await findProject(tree, project);
    const packs = Object.keys(PACKS) as PackName[];
    const pack =
      packs.find((it) => sourceMatches(tree, definition, new RegExp(`formwright/ui-${it}`))) ??
      packs.find((it) => dependencies(tree)[`@formwright/ui-${it}`]) ??
      'native';
    const names = { name, Name: strings.classify(name), plugin: `${strings.camelize(name)}Plugin` };
    const base = definition.extensions['projectType'] === 'library' ? 'lib' : 'app';
    const folder = [definition.sourceRoot ?? `${definition.root}/src`, base, ...folders, name].join(
      '/',
    );

    logger.info(
      `Add withPlugin(${names.plugin}) to provideFormwright. The spec needs a real browser.`,
    );
    const values = {
      ...names,
      pack,
      feature: PACKS[pack].feature,
      prefix: definition.prefix ?? 'app',
    };
    return mergeWith(apply(url('./files'), [applyTemplates(values), move(folder)]));
  };
}
