// This also brings in the declaration that lets defineForm check a signature field.
export type { Signature } from '@formwright/plugin-signature/model';
export { signature } from './src/signature';
