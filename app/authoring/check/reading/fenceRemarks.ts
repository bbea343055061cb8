// What to say of fences that are meant for Playpen, and would not do what their author thinks.
import { SLOTS } from '../../attributes.ts';
import { type PlaypenOptions, languageNameIn, languageNamed, readFence } from '../../fence.ts';
import { fenceRanges } from '../../fenceRanges.ts';
import { type Word, wordsIn } from '../../fenceWords.ts';
import { nearestName, remarkOnWord } from './attributeRemarks.ts';
import { type FenceAt, type Remark, lineAt } from './rendered.ts';

export interface RemarkOptions extends PlaypenOptions {
  /** Attributes of the site's own. */
  known?: string[];
}

const ONLY_SOME_RUN = 'only js, ts, html and css can run';

/** The lines on which snippets would open, if this text were read as Markdown by itself. */
export function runFencesIn(text: string, options: PlaypenOptions): number[] {
  if (!/```|~~~/.test(text)) return [];
  return fenceRanges(text, true)
    .filter(({ info }) => readFence(info, options)?.role === 'snippet')
    .map(({ start }) => lineAt(text, start));
}

/** Also where it is no word of its own, as in `js,run` and `{js run}`. */
function mentionsRun({ name, value }: Word): boolean {
  if (name === 'run') return value !== 'false';
  const text = !name && value.startsWith('{') ? value : name;
  return text.split(/[\s,;:{}]/).includes('run');
}

/** Why a fence that is surely meant for Playpen is left as plain code. That is a failure. */
function strayReason(info: string, words: Word[]): string | undefined {
  if (readFence(info)) return 'a part must come directly after its snippet';
  if (words.some(({ name }) => name === 'slot'))
    return `the slots are ${SLOTS.join(', ')}, and file with a name`;
  const isJsx = ['jsx', 'tsx'].includes(languageNameIn(words));
  return isJsx && words[1]?.name === 'run' && mentionsRun(words[1]) ? ONLY_SOME_RUN : undefined;
}

/** Why a fence that seems to ask to be run is not. */
function notRunReason(words: Word[]): string | undefined {
  if (words.some(({ name }) => name === 'norun')) return undefined;
  const canRun = languageNamed(languageNameIn(words)) !== undefined;
  const mention = words.find(mentionsRun);
  if (!mention) {
    const slip = canRun && words.find(({ name }) => name !== 'run' && nearestName(name, ['run']));
    return slip ? `did you mean "run" for "${slip.name}"?` : undefined;
  }
  if (mention.name !== 'run' || mention === words[0]) return 'write the language, a space, and then "run"';
  return canRun ? `"run" takes no value but true or false` : ONLY_SOME_RUN;
}

/** The slot that a plain fence seems to ask for, as with `solt=checks` or a bare `solution`. */
function slotMeantBy(words: Word[]): string | undefined {
  if (words.some(({ name }) => name === 'norun')) return undefined;
  for (const { name, value } of words.slice(1)) {
    if (SLOTS.includes(name) && value === '') return name;
    if (nearestName(name, ['slot']) && [...SLOTS, 'file'].includes(value)) return value;
  }
  return undefined;
}

/** Snippets that a plain block holds by mistake. One in a longer fence is an example of Markdown. */
function swallowedBy({ info, text, line }: FenceAt, source: string[], options: PlaypenOptions): Remark[] {
  const marker = /`{3,}|~{3,}/.exec(source[line - 1] ?? '')?.[0] ?? '```';
  const remark = (inner: number, reason: string): Remark => ({
    line: line + inner,
    message: `Not run: ${reason}`,
  });
  if (info.trim() === 'mdx-code-block')
    return runFencesIn(text, options).map((inner) =>
      remark(inner, 'only Docusaurus reads an mdx-code-block, and only with three or four backticks'),
    );
  const lines = text.split('\n');
  return runFencesIn(text, options)
    .filter((inner) => lines[inner - 1]?.startsWith(marker))
    .map((inner) => remark(inner, `the fence at line ${line} is still open here`));
}

export function remarksOnFences(
  fences: FenceAt[],
  source: string,
  options: RemarkOptions,
): { strays: Remark[]; doubts: Remark[] } {
  const strays: Remark[] = [];
  const doubts: Remark[] = [];
  const lines = source.split('\n');
  for (const [at, fence] of fences.entries()) {
    const { line, role } = fence;
    const info = fence.info.trim();
    const words = wordsIn(info);
    doubts.push(...swallowedBy(fence, lines, options));
    if (role) {
      const messages = words
        .slice(1)
        .flatMap(({ name }) => remarkOnWord(name, role, options.known ?? []) ?? []);
      const saysHidden = role === 'snippet' && words.some(({ name }) => name === 'hidden');
      if (saysHidden && !readFence(info, options)?.attributes['hidden-files'])
        messages.push('On a snippet, "hidden" needs dir= and a list of names, as in hidden=a.js,b.js.');
      doubts.push(...messages.map((message) => ({ line, message })));
      continue;
    }
    const stray = strayReason(info, words);
    const slot = fences[at - 1]?.role && slotMeantBy(words);
    const notRun = slot ? `did you mean "slot=${slot}"?` : notRunReason(words);
    if (stray) strays.push({ line, message: `The fence "${info}" is left as plain code: ${stray}.` });
    else if (notRun)
      doubts.push({ line, message: `Not run: the fence "${info}" is left as plain code: ${notRun}` });
  }
  return { strays, doubts };
}
