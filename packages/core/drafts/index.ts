export { FwDraft, type DraftOptions } from './src/fw-draft';
