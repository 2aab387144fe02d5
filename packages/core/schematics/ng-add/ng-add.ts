import { chain, SchematicsException, type Rule, type Tree } from '@angular-devkit/schematics';
import {
  addDependency,
  addRootProvider,
  ExistingBehavior,
  updateWorkspace,
  type ProjectDefinition,
} from '@schematics/angular/utility';
import { dependencies, findProject, PACKS, sourceMatches, type PackName } from '../workspace';

/** The build fills this in. */
const VERSION = '0.0.0-VERSION';

/**
 * A stock theme for each kit that needs a stylesheet, and how to tell that the app has one. The
 * PrimeNG pack loads its own when the app has none.
 */
const THEMES: Partial<Record<PackName, { readonly file: string; readonly present: RegExp }>> = {
  material: {
    file: 'node_modules/@angular/material/prebuilt-themes/azure-blue.css',
    present: /prebuilt-themes|mat\.(theme|all-component-themes)\b/,
  },
  ant: {
    file: 'node_modules/ng-zorro-antd/ng-zorro-antd.min.css',
    present: /ng-zorro-antd[\w./-]*\.(css|less)/,
  },
};

/** Installs a pack and its kit, and sets up whatever of its providers and theme the app lacks. */
export function ngAdd({ pack, project }: { pack: PackName; project?: string }): Rule {
  return async (tree, { logger }) => {
    const [name, definition] = await findProject(tree, project);
    const has = (pattern: RegExp): boolean => sourceMatches(tree, definition, pattern);
    const { feature } = PACKS[pack];
    const rules = [...installs(tree, pack), addTheme(tree, pack, name, definition)];

    if (has(/provideFormwright\(|Formwright\w+Module/)) {
      logger.warn(
        `Formwright is already provided in ${name}. Check that it is given ${feature}().`,
      );
    } else {
      rules.push(
        addRootProvider(name, ({ code, external }) => {
          const provide = external('provideFormwright', '@formwright/core');
          return code`${provide}(${external(feature, `@formwright/ui-${pack}`)}())`;
        }),
      );
    }
    logger.info('Import FwForm into a component, and write <fw-form [definition]="json" />.');
    return chain(rules);
  };
}

function installs(tree: Tree, pack: PackName): Rule[] {
  const major = Number(/\d+/.exec(dependencies(tree)['@angular/core'] ?? '')?.[0] ?? 21);
  if (pack === 'primeng' && major !== 21) {
    throw new SchematicsException(
      `The PrimeNG pack needs Angular 21, as later PrimeNG is commercially licensed, and this app has ${major}. Choose another --pack.`,
    );
  }
  const { kit } = PACKS[pack];
  const own = `@formwright/ui-${pack}`;
  const wanted = {
    // Installed from git, the packs are part of the one package, whose name has no scope.
    ...(own.startsWith('@') && { [own]: `^${VERSION}` }),
    '@angular/cdk': `^${major}.0.0`,
    '@angular/forms': `^${major}.0.0`,
    ...(kit && { [kit]: `^${major}.0.0` }),
    ...(pack === 'primeng' && { '@primeuix/themes': '^2.0.0' }),
  };
  return Object.entries(wanted)
    .filter(([name]) => !dependencies(tree)[name])
    .map(([name, range]) => addDependency(name, range, { existing: ExistingBehavior.Skip }));
}

function addTheme(tree: Tree, pack: PackName, name: string, project: ProjectDefinition): Rule {
  const theme = THEMES[pack];
  return updateWorkspace((workspace) => {
    const build = workspace.projects.get(name)!.targets.get('build');
    const styles = (build?.options?.['styles'] ?? []) as string[];
    if (!theme || !build?.options || theme.present.test(JSON.stringify(styles))) return;
    if (sourceMatches(tree, project, theme.present)) return;
    build.options['styles'] = [theme.file, ...styles];

    // Ant Design's stylesheet alone is most of the 1 MB that a new app may weigh.
    const production = build.configurations?.['production'];
    const budgets = production?.['budgets'] as Record<string, string>[] | undefined;
    if (pack !== 'ant' || !production || !budgets) return;
    production['budgets'] = budgets.map((budget) =>
      budget['type'] === 'initial' && budget['maximumError'] === '1MB'
        ? { ...budget, maximumWarning: '1.5MB', maximumError: '2MB' }
        : { ...budget },
    );
  });
}
