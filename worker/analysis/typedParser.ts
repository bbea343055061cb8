import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import type { Dialect } from './dialect.ts';
import type { Grammar } from './parse.ts';

const TypedParser = Parser.extend(tsPlugin());
const TypedJsxParser = Parser.extend(tsPlugin({ jsx: true }));

export function grammarOf({ language, hasJsx }: Dialect): Grammar {
  // The plugin needs locations.
  if (hasJsx) return { parser: TypedJsxParser, locations: true };
  return language === 'typescript' ? { parser: TypedParser, locations: true } : { parser: Parser };
}
