import type { Fault, Reader } from '../reader.ts';

/** A text that does not parse. */
export interface Broken {
  reader: Reader;
  text: string;
  fault: Fault;
  lineAt(offset: number): number;
  /** The names that setup code and the host provide. */
  outerNames: Set<string>;
}
