import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { readWorkspace, type ProjectDefinition } from '@schematics/angular/utility';

/** What each pack needs of an application. */
export const PACKS = {
  native: { feature: 'withNative', kit: undefined },
  ant: { feature: 'withAnt', kit: 'ng-zorro-antd' },
  material: { feature: 'withMaterial', kit: '@angular/material' },
  primeng: { feature: 'withPrimeNg', kit: 'primeng' },
} as const;

export type PackName = keyof typeof PACKS;

export function dependencies(tree: Tree): Readonly<Record<string, string | undefined>> {
  const manifest = tree.readJson('package.json') as Record<string, Record<string, string>>;
  return { ...manifest['devDependencies'], ...manifest['dependencies'] };
}

/** The project of that name, or else the only application. */
export async function findProject(
  tree: Tree,
  name: string | undefined,
): Promise<[string, ProjectDefinition]> {
  const all = [...(await readWorkspace(tree)).projects];
  const fitting = all.filter(([key, { extensions }]) =>
    name ? key === name : extensions['projectType'] === 'application',
  );
  if (fitting.length === 1) return fitting[0];
  throw new SchematicsException(
    `Name the project with --project. There are: ${all.map(([key]) => key).join(', ')}.`,
  );
}

/** Whether any of a project's own code or styles matches. */
export function sourceMatches(tree: Tree, project: ProjectDefinition, pattern: RegExp): boolean {
  let found = false;
  tree.getDir(project.sourceRoot ?? `${project.root}/src`).visit((path) => {
    found ||=
      /(?<!\.spec)\.(ts|css|scss|sass|less)$/.test(path) && pattern.test(tree.readText(path));
  });
  return found;
}
