// A file of its own to load on demand, so that a bundler takes only these two from the package.
export { importForm, needsImport } from '@formwright/import';
