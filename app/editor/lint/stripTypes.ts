import { transform } from 'sucrase';

/** JavaScript with the same lines and comments; empty for code that does not parse. */
export function stripTypes(source: string): string {
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch {
    return '';
  }
}
