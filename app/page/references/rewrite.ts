// Keeps every reference pointing at its file when files move.
import MagicString from 'magic-string';
import { type ScriptLanguage, dialectOf, extensionOf } from '../../../worker/analysis/dialect.ts';
import { HOME_PATH, pathOfFile } from '../../../worker/protocol/site.ts';
import { syntaxOf } from '../../editor/syntax.ts';
import { isFile } from '../files/names.ts';
import { type Site, addressFor, climbsOut, escapeQuery, pathPartOf, targetOf } from './addresses.ts';
import { referencesInCss } from './inCss.ts';
import { referencesInMarkup, referencesInString } from './inMarkup.ts';
import { referencesInJson, referencesInScript } from './inScript.ts';
import type { Reference } from './reference.ts';

export interface Moved {
  /** By tab, and with the assets' names, as they are after the moves. */
  texts: Record<string, string>;
  assets: string[];
  /** The name that each moved file had, by the one that it has. */
  formerNames: Map<string, string>;
  language: ScriptLanguage;
  /** Also makes imports as a browser needs them: spelt out, and with a type for JSON. */
  isForBrowsers?: boolean;
}

export interface Rewritten {
  /** The tabs that change. */
  texts: Record<string, string>;
  count: number;
  /** Tabs that may need a change, but have a syntax error. */
  unread: string[];
}

/** Where an address starts from, before the moves and after. */
type Base = [before: string, after: string];

const AS_JSON = { static: " with { type: 'json' }", dynamic: ", { with: { type: 'json' } }" };

function referencesIn(
  tab: string,
  text: string,
  language: ScriptLanguage,
  onUnread: (text: string) => void,
): Reference[] {
  const syntax = syntaxOf(tab, language);
  if (syntax === 'text') return [];
  if (syntax === 'css') return referencesInCss(text);
  if (syntax === 'html') return referencesInMarkup(text, onUnread);
  const found =
    syntax === 'json'
      ? referencesInJson(text)
      : referencesInScript(text, dialectOf(tab, { language }), referencesInString);
  if (!found) onUnread(text);
  return found ?? [];
}

const withoutExtension = (name: string): string =>
  extensionOf(name) ? name.slice(0, name.lastIndexOf('.')) : name;

class Rewriter {
  readonly #moved: Moved;
  /** Each file's path now, by its path before. */
  readonly #paths: Map<string, string>;
  readonly #before: Site;
  readonly #after: Site;
  readonly #references = new Map<string, Reference[]>();
  /** The former paths of the scripts that run as workers. */
  readonly #workers = new Set<string>();
  readonly #unread = new Set<string>();

  constructor(moved: Moved) {
    const { texts, assets, formerNames, language, isForBrowsers = false } = moved;
    this.#moved = moved;
    const names = [...Object.keys(texts), ...assets];
    // A file that has moved counts over a new one in its old place.
    const movedLast = names.toSorted((a, b) => Number(formerNames.has(a)) - Number(formerNames.has(b)));
    this.#paths = new Map([
      [HOME_PATH, HOME_PATH],
      ...movedLast.filter(isFile).map((name) => this.#placeOf(name)),
    ]);
    this.#before = { paths: new Set(this.#paths.keys()), isExact: false };
    this.#after = { paths: new Set(this.#paths.values()), isExact: isForBrowsers };

    const stems = [...formerNames.values()].map((name) => withoutExtension(name.split('/').at(-1) as string));
    for (const [tab, text] of Object.entries(texts)) {
      const noteUnread = (part: string): unknown =>
        (formerNames.has(tab) || stems.some((stem) => part.includes(stem))) && this.#unread.add(tab);
      this.#references.set(tab, referencesIn(tab, text, language, noteUnread));
    }
    for (const [tab, references] of this.#references)
      for (const reference of references.filter(({ startsWorker }) => startsWorker)) {
        const worker = this.#follow(reference, tab)?.target;
        if (worker) this.#workers.add(worker);
      }
  }

  rewrite(): Rewritten {
    const texts: Record<string, string> = {};
    let count = 0;
    for (const [tab, references] of this.#references) {
      const output = new MagicString(this.#moved.texts[tab] as string);
      let reached = 0;
      // A parser may report one place twice, as for a link that it has to open again.
      for (const reference of references.toSorted((a, b) => a.start - b.start)) {
        if (reference.start < reached || !this.#mend(reference, tab, output)) continue;
        reached = reference.end;
        count++;
      }
      if (reached > 0) texts[tab] = output.toString();
    }
    return { texts, count, unread: [...this.#unread] };
  }

  #placeOf(tab: string): Base {
    if (!isFile(tab)) return [HOME_PATH, HOME_PATH];
    return [pathOfFile(this.#moved.formerNames.get(tab) ?? tab), pathOfFile(tab)];
  }

  /** The likeliest first. A script's page is the home page, or else one beside it, and stays where it is. */
  #basesFor({ kind }: Reference, tab: string): Base[] {
    const own = this.#placeOf(tab);
    const isItsOwnPage = syntaxOf(tab, this.#moved.language) === 'html' || this.#workers.has(own[0]);
    return kind !== 'mention' || isItsOwnPage
      ? [own]
      : [
          [HOME_PATH, HOME_PATH],
          [own[0], own[0]],
        ];
  }

  /** The former path of its file, and where it has to start from now. */
  #follow(reference: Reference, tab: string): { target: string; base: string } | undefined {
    for (const [before, base] of this.#basesFor(reference, tab)) {
      const target = targetOf(reference, before, this.#before);
      if (target !== undefined) return { target, base };
    }
    return undefined;
  }

  /** Returns whether it needed a change. */
  #mend(reference: Reference, tab: string, output: MagicString): boolean {
    const found = this.#follow(reference, tab);
    if (!found) return false;
    const { start, end, address, kind, plainImport } = reference;
    const target = this.#paths.get(found.target) as string;
    const leadsThere = (spelling: string): boolean =>
      targetOf({ address: spelling, kind }, found.base, this.#after) === target;
    const needsType = this.#after.isExact && plainImport !== undefined && extensionOf(target) === 'json';
    if (needsType) output.appendLeft(end + 1, AS_JSON[plainImport]);
    const hasMovedUp = this.#moved.formerNames.has(tab) && climbsOut(address, found.base);
    if (leadsThere(address) && !hasMovedUp) return needsType;

    const before = pathPartOf(address);
    const whole = addressFor(target, found.base, reference);
    const isShort = kind === 'import' && !extensionOf(before) && leadsThere(withoutExtension(whole));
    const after = isShort ? withoutExtension(whole) : whole;
    // A query is left as it is written, unless the path before it has escapes that hide where it begins.
    if (output.original.startsWith(before, start)) output.update(start, start + before.length, after);
    else output.update(start, end, after + escapeQuery(address.trim().slice(before.length)));
    return true;
  }
}

export const rewriteReferences = (moved: Moved): Rewritten => new Rewriter(moved).rewrite();
