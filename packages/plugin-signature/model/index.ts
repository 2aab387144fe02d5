export {
  SignatureModel,
  signaturePlugin,
  type Signature,
  type SignatureDefinition,
} from './src/signature-model';
