export { importJsonSchema } from './src/dialect';
export { jsonSchemaPlugin } from './src/judge/plugin';
export { loadReferences } from './src/schema/load-references';
