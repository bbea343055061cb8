// What a rename loads. The zip shares `rewrite.ts`, and a shared file cannot be asked for again after a failure.
export { rewriteReferences } from './rewrite.ts';
