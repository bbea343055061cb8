// One sentence for what a step did.
import type { Moment, MomentObject, MomentValue } from '../runner/index.ts';
import type { MomentOutline } from '../runner/timeline/types.ts';
import { type Changes, keyFor } from './changes.ts';
import type { Words } from './texts.ts';

const MAX_VALUE_CHARS = 40;
const MAX_CHANGES = 3;

export interface Scene {
  before: Moment | undefined;
  now: Moment;
  next: MomentOutline | undefined;
  changes: Changes;
  /** The text of the line that has just run, and of the entry last printed. */
  lineBefore: string;
  printed: string;
  words: Words;
}

const brief = (text: string, most = MAX_VALUE_CHARS): string => {
  const line = text.slice(0, 200).replace(/\s+/g, ' ').replaceAll('`', "'");
  return line.length > most ? `${line.slice(0, most - 1)}…` : line;
};

/** `[Function: f]` is `ƒ f`. */
export const labelOf = ({ label }: MomentObject): string =>
  label
    .replace(/^\[(?:Async)?(?:Generator)?Function(?:: (.*)| \(anonymous\))\]$/, (_, name = '') =>
      `ƒ ${String(name)}`.trim(),
    )
    .replace(/^\[(class .*)\]$/, '$1');

function textOf(value: MomentValue, { objects }: Pick<Moment, 'objects'>, isInner = false): string {
  if (!('object' in value)) return 'text' in value ? value.text : '';
  const object = objects[value.object] as MomentObject;
  const isList = object.label.startsWith('Array(');
  if (!isList && !/^[\w$]+$/.test(object.label)) return labelOf(object);
  const maker = isList || object.label === 'Object' ? '' : `${object.label} `;
  if (isInner) return isList ? '[…]' : `${maker}{…}`;
  const members = object.properties
    .slice(0, 12)
    .map(({ key, value: inner }) => (isList ? '' : `${key}: `) + textOf(inner, { objects }, true));
  return isList
    ? `[${members.join(', ')}]`
    : maker + (members.length > 0 ? `{ ${members.join(', ')} }` : '{}');
}

function variableChange(
  { name, value }: { name: string; value: MomentValue },
  { now, changes, words }: Scene,
): string {
  const sharer = now.stack[0]?.scopes
    .flatMap(({ id, variables }) =>
      variables.filter((other) => !changes.variables.has(keyFor(id, other.name))),
    )
    .find((other) => 'object' in value && 'object' in other.value && other.value.object === value.object);
  return sharer && sharer.name !== name
    ? words('shares', { name, other: sharer.name })
    : words('becomes', { name, value: brief(textOf(value, now)) });
}

function objectChange(id: string, { now, changes, lineBefore, words }: Scene): string {
  // Of an object's several names, the one that the code has just used.
  const paths = (now.stack[0]?.scopes ?? [])
    .flatMap(({ variables }) => variables)
    .flatMap(({ name, value }) => {
      if (!('object' in value)) return [];
      const inner =
        now.objects[value.object]?.properties.filter(
          (property) => 'object' in property.value && property.value.object === id,
        ) ?? [];
      return value.object === id ? name : inner.map(({ key }) => pathTo(name, key));
    });
  const name =
    paths.find((path) => lineBefore.split(/[^\w$.]+/).some((word) => `${word}.`.startsWith(`${path}.`))) ??
    paths[0];
  const [only, another] =
    now.objects[id]?.properties.filter(({ key }) => changes.properties.has(keyFor(id, key))) ?? [];
  if (name === undefined) return words('object-changes');
  const isKeyed = only && !another && !now.objects[id]?.label.match(/^(Map|Set)\(/);
  return isKeyed
    ? words('becomes', { name: brief(pathTo(name, only.key)), value: brief(textOf(only.value, now)) })
    : words('changes', { name });
}

function pathTo(name: string, key: string): string {
  if (/^\d+$/.test(key)) return `${name}[${key}]`;
  return /^[\w$#]+$/.test(key) ? `${name}.${key}` : `${name}['${key}']`;
}

function event({ before, now, next, printed, words }: Scene): string {
  const [frame] = now.stack;
  const functionName = frame?.name ? `\`${brief(frame.name)}\`` : words('anonymous');
  const name = frame?.isTopLevel ? words('top-level') : functionName;
  const value =
    now.value && brief(textOf(now.value, now), now.kind === 'throw' ? MAX_VALUE_CHARS * 2 + 10 : undefined);
  const { line, file } = now;
  switch (now.kind) {
    case 'call':
      if (frame?.isTopLevel) return file ? words('file-starts', { file: `\`${file}\`` }) : words('starts');
      if (now.depth > 1 || !before) return words('called', { name });
      if (before.microtasks[0]?.line === line) return words('job-starts', { name });
      return words(
        before.tasks.length > now.tasks.length || before.tasks[0]?.line === line ? 'timer-starts' : 'called',
        { name },
      );
    case 'return':
      if (frame?.isTopLevel) return words(file ? 'file-ends' : 'ends', { file: `\`${file}\`` });
      return value === undefined ? words('ended', { name }) : words('returned', { name, value });
    case 'await':
      return next && now.stack[1]?.id === next.frame
        ? words('waits-while', { name, line: now.stack[1].line })
        : words('waits', { name });
    case 'yield':
      return value === undefined ? words('waits', { name }) : words('yielded', { name, value });
    case 'resume':
      return words('resumes', { name, line });
    case 'throw':
      if (before?.kind === 'throw' && before.depth === now.depth + 1) return words('thrown-on', { line });
      return value === undefined ? words('thrown-unseen', { line }) : words('thrown', { value, line });
    case 'print':
      return printed.trim() ? words('printed', { text: brief(printed) }) : words('printed-nothing');
    default:
      return '';
  }
}

export function sentenceFor(scene: Scene): string {
  const { now, changes, words } = scene;
  const { condition, line } = now;
  const effects = [
    ...(condition ? [words(condition.isTrue ? 'true' : 'false', { condition: condition.text })] : []),
    ...[...changes.variables.values()].slice(0, MAX_CHANGES).map((change) => variableChange(change, scene)),
    ...[...changes.objects].slice(0, MAX_CHANGES).map((id) => objectChange(id, scene)),
  ];
  const parts = [...new Set(effects)].slice(0, MAX_CHANGES);
  parts.push(event(scene) || words('line-next', { line }));
  const sentence = parts.reduce((first, second) => words('joined', { first, second }));
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}
