// Code that is right, but in another language or another mode.
import type { AnyNode } from 'acorn';
import { type Finding, found, put, repair, withEdits } from '../finding.ts';
import { type Dialect, type Parse, Reader, isFault } from '../reader.ts';
import { Tree } from '../tree.ts';
import type { Broken } from './broken.ts';

const PYTHON =
  /^\s*(def \w+\(.*\).*:|(el)?if [^(].*:|elif .*:|else:|for \w+(, ?\w+)* in .*:|while [^(].*:|class \w+(\(.*\))?:|try:|except.*:|from [\w.]+ import .*|import \w+( as \w+)?)\s*$/;
const JAVA =
  /^\s*((public|private|protected) +((static|final) +)*(class|void|int|String|boolean|double)\b|import java\.)/;
const C = /^\s*(#include\s*[<"]|using namespace\b|using System\b)/;

const lineOfFault = ({ text, fault }: Broken): string => {
  const start = fault.offset === 0 ? 0 : text.lastIndexOf('\n', fault.offset - 1) + 1;
  return /.*/.exec(text.slice(start, start + 300))?.[0] ?? '';
};

function readAs({ reader, text }: Broken, dialect: Partial<Dialect>): Parse | undefined {
  const result = new Reader({ ...reader.dialect, ...dialect }).parse(text);
  return isFault(result) ? undefined : result;
}

export function otherLanguage(broken: Broken): Finding | undefined {
  const line = lineOfFault(broken);
  const language = PYTHON.test(line)
    ? 'python'
    : JAVA.test(line) && !broken.reader.dialect.isTyped
      ? 'java'
      : C.test(line)
        ? 'c'
        : undefined;
  return language && found(language, { line: broken.lineAt(broken.fault.offset) });
}

export function markup(broken: Broken): Finding | undefined {
  const { text, fault, reader } = broken;
  if (!/<[a-z!/>]/i.test(text.slice(Math.max(0, fault.offset - 200), fault.offset + 2))) return undefined;
  const tags = [...text.matchAll(/^[ \t]*<\/?script\b[^>\n]*>[ \t]*(\r?\n)?/gim)].map(({ index, 0: tag }) =>
    put({ start: index, end: index + tag.length }, ''),
  );
  if (tags.length > 0)
    return found(
      'html',
      {},
      !isFault(reader.parse(withEdits(text, tags))) && repair('remove-tags', {}, ...tags),
    );
  const startsStatement =
    /^\s*<[a-z!/]/i.test(lineOfFault(broken)) && !/[(=>]\s*$/.test(text.slice(0, fault.offset).slice(-200));
  if (startsStatement) return found('html');
  const asJsx = readAs(broken, { isTyped: true, hasJsx: true });
  return asJsx && new Tree(asJsx).nodes.some(({ type }) => type.startsWith('JSX')) ? found('jsx') : undefined;
}

export function types(broken: Broken): Finding | undefined {
  const typed = broken.reader.dialect.isTyped ? undefined : readAs(broken, { isTyped: true });
  if (!typed) return undefined;
  const tree = new Tree(typed);
  const isTyping = ({ type }: AnyNode): boolean => type.startsWith('TS');
  const outermost = tree.nodes.filter((node) => isTyping(node) && !tree.ancestorsOf(node).some(isTyping));
  // `let total: 0` is a slip for `=`, and `f(a?)` or a method with no body is no sign of TypeScript either.
  const isTelling = (node: AnyNode): boolean =>
    /Keyword|Reference|Interface|Enum|Alias|Parameter/.test(node.type) && isTyping(node);
  const hasModifier = tree.nodes.some((node) => 'accessibility' in node || 'readonly' in node);
  if (!tree.nodes.some(isTelling) && !hasModifier) return undefined;
  const edits = outermost.map((node) => put(node, ''));
  const areAnnotations = outermost.every(({ type }) => /^TS(TypeAnnotation|TypeParameter)/.test(type));
  const mends = areAnnotations && !isFault(broken.reader.parse(withEdits(broken.text, edits)));
  return found(
    'typescript',
    { line: broken.lineAt(broken.fault.offset) },
    mends && repair('remove-types', {}, ...edits),
  );
}

export function strictMode(broken: Broken): Finding | undefined {
  const { reader, text, fault } = broken;
  if (!reader.dialect.strict) return undefined;
  const sloppy = new Reader({ ...reader.dialect, strict: false }).parse(text);
  const isAboutMode =
    /strict|octal|Invalid number|Argument name clash|is reserved/i.test(fault.message) &&
    !/'(let|yield|await|static)'/.test(fault.message);
  if (
    isFault(sloppy)
      ? !isAboutMode || broken.lineAt(sloppy.offset) <= broken.lineAt(fault.offset)
      : !isAboutMode
  )
    return undefined;
  const word = /keyword '(\w+)' is reserved/.exec(fault.message)?.[1];
  const number = /^0\d+/.exec(text.slice(fault.offset, fault.offset + 30))?.[0];
  return word
    ? found('reserved-in-strict', { word })
    : number
      ? found('leading-zero', { number })
      : found('strict-syntax');
}
