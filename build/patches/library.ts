// A library's source, to be edited by its syntax. An edit that fits nowhere fails the build.
import { type AnyNode, type Program, parse } from 'acorn';
import MagicString from 'magic-string';

export class Library {
  readonly #source: string;
  readonly #ast: Program;
  readonly #output: MagicString;

  constructor(source: string) {
    this.#source = source;
    this.#ast = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
    this.#output = new MagicString(source);
  }

  /** Of those at the top level. */
  statementsLike(pattern: RegExp): AnyNode[] {
    const found = this.#ast.body.filter(({ start, end }) => pattern.test(this.#source.slice(start, end)));
    if (found.length === 0) throw new Error(`The library no longer has a statement like ${String(pattern)}`);
    return found;
  }

  replace(nodes: AnyNode[], text: string): void {
    for (const { start, end } of nodes) this.#output.overwrite(start, end, text);
  }

  toString(): string {
    return this.#output.toString();
  }
}
