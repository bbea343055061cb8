// What the realm saw of the values in a statement that failed.

/** A key is written out, or is another path's value plus a number, as in `rows[rows.length - 1]`. */
export type Key = string | [path: Path, plus: number];
/** A variable, or `this`, and the keys read from it. */
export type Path = [root: string, ...keys: Key[]];

export interface Fact {
  /** `typeof`, or 'null'. */
  type: string;
  /** The name of its class. */
  kind: string;
  /** For a primitive, the start of its text. */
  text: string;
  /** The key by which it was reached, and whether its holder has such a key at all. */
  key: string;
  isMissing: boolean;
  /** Its own enumerable keys, and the others that it has or inherits. */
  keys: string[];
  otherKeys: string[];
  length: number | null;
}

export interface Evidence {
  /** Where the statement starts. */
  site: number | undefined;
  /** For each path, the values along it, as far as they could be read without running code. */
  trails: { path: Path; facts: Fact[] }[];
  /** For a ReferenceError. */
  globals: string[];
}

/** The variables of a statement that threw, beside three keys that no variable can have. */
export type FailedStatement = Record<PropertyKey, unknown> & {
  '@error': unknown;
  '@site': number;
  '@paths': string;
};
