// Turns a moment into the boxes of its diagram: calls at the left; objects, and the scopes that closures keep, at the right.
import { withoutDot } from '../../worker/protocol/site.ts';
import type { Moment, MomentFrame, MomentObject, MomentScope, MomentValue } from '../runner/index.ts';
import { type Changes, keyFor } from './changes.ts';
import { labelOf } from './sentence.ts';
import type { Words } from './texts.ts';

const MAX_RIGHT_BOXES = 40;
const FRAMES_SHOWN = { outer: 3, inner: 6 };
const RESULT_WORDS = { return: 'returns', yield: 'yields', throw: 'throws', await: 'awaits' } as const;

export interface Cell {
  name: string;
  /** The value, or what an arrow leads to. */
  text: string;
  /** The key of the box that an arrow leads to. */
  target?: string;
  tone?: 'string' | 'number' | 'faint';
  isChanged?: boolean;
  /** A word of ours, and no name from the code. */
  isNote?: boolean;
  /** The first variable of a block. */
  startsBlock?: boolean;
  variable?: { scope: number; name: string };
}

export interface Box {
  key: string;
  kind: 'running' | 'frame' | 'paused' | 'gap' | 'kept' | 'object' | 'list';
  title: string;
  note?: string;
  cells: Cell[];
  isCut?: boolean;
}

/** `f   ƒ f` says the name twice. */
const withoutEcho = <Shown extends { text: string }>(name: string, shown: Shown): Shown => ({
  ...shown,
  text: ['ƒ', 'class'].find((word) => shown.text === `${word} ${name}`) ?? shown.text,
});

function toneOf(text: string): Cell['tone'] {
  if (/^['"`]/.test(text)) return 'string';
  return /^(undefined$|[[<])/.test(text) ? 'faint' : 'number';
}

class Boxes {
  readonly right = new Map<string, Box>();
  hasMore = false;
  readonly #moment: Moment;
  readonly #changes: Changes;
  readonly #words: Words;
  /** The box at the left in which each scope is drawn. */
  readonly #homes = new Map<number, string>();
  readonly #unfilled: (() => void)[] = [];

  constructor(moment: Moment, changes: Changes, words: Words) {
    this.#moment = moment;
    this.#changes = changes;
    this.#words = words;
  }

  #add(box: Omit<Box, 'cells'>, fill: () => Cell[]): string | undefined {
    if (this.right.has(box.key)) return box.key;
    if (this.right.size >= MAX_RIGHT_BOXES) return void (this.hasMore = true);
    const added: Box = { ...box, cells: [] };
    this.right.set(box.key, added);
    this.#unfilled.push(() => (added.cells = fill()));
    return box.key;
  }

  /** A waiting generator keeps all of its own. */
  #isKept({ id, kind, variables }: MomentScope): boolean {
    const isPaused = this.#moment.paused.some(({ scopes, ownScopes }) => scopes[ownScopes - 1]?.id === id);
    return kind !== 'top' && (isPaused || variables.some(({ isCaptured }) => isCaptured));
  }

  /** The arrow to the nearest of some scopes that has anything for a closure. */
  #link(word: 'sees' | 'keeps', scopes: MomentScope[]): Cell[] {
    const at = scopes.findIndex((scope) => this.#isKept(scope));
    const scope = scopes[at];
    if (!scope) return [];
    const title =
      scope.kind === 'function' && scope.name
        ? this.#words('kept', { name: scope.name })
        : this.#words('kept-block', { line: scope.line });
    const target =
      this.#homes.get(scope.id) ??
      this.#add({ key: `scope ${scope.id}`, kind: 'kept', title }, () => [
        ...this.#variables(scope, true),
        ...this.#link('sees', scopes.slice(at + 1)),
      ]);
    return [{ name: this.#words(word), text: title, target, isNote: true }];
  }

  #value(value: MomentValue): Pick<Cell, 'text' | 'target' | 'tone'> {
    if ('uninitialized' in value) return { text: this.#words('unset'), tone: 'faint' };
    if ('text' in value) return { text: value.text, tone: toneOf(value.text) };
    const id = value.object;
    const object = this.#moment.objects[id] as MomentObject;
    const { properties, scopes = [], isCut } = object;
    const title = labelOf(object);
    const keepsAny = scopes.some((scope) => this.#isKept(scope));
    if (/^(ƒ|class )/.test(title) && properties.length === 0 && !keepsAny) return { text: title };
    const isList =
      /^(\w*Array|Set)\(/.test(title) &&
      properties.every((property, at) => property.key === String(at) && 'text' in property.value);
    const target = this.#add({ key: `object ${id}`, kind: isList ? 'list' : 'object', title, isCut }, () => [
      ...properties.map(({ key, value: inner }) => ({
        name: title.startsWith('Set(') ? '' : key,
        ...this.#value(inner),
        isChanged: this.#changes.properties.has(keyFor(id, key)),
      })),
      ...this.#link('keeps', scopes),
    ]);
    return {
      text: target ? this.#words('reference', { label: title, number: Number(id) + 1 }) : title,
      target,
    };
  }

  #variables({ id, variables, kind }: MomentScope, onlyCaptured = false): Cell[] {
    return variables
      .filter(({ isCaptured }) => isCaptured || !onlyCaptured)
      .map(({ name, value }, at) => ({
        name,
        ...withoutEcho(name, this.#value(value)),
        isChanged: this.#changes.variables.has(keyFor(id, name)),
        startsBlock: kind === 'block' && at === 0 && !onlyCaptured,
        variable: { scope: id, name },
      }));
  }

  #frame(frame: MomentFrame, kind: Box['kind']): Box {
    const { value, kind: event } = this.#moment;
    const own = frame.scopes.slice(0, frame.ownScopes).reverse();
    const result =
      kind === 'running' && value && event in RESULT_WORDS
        ? RESULT_WORDS[event as keyof typeof RESULT_WORDS]
        : undefined;
    return {
      key: boxKeyOf(frame),
      kind,
      title: frame.isTopLevel ? this.#titleOfTop(frame) : frame.name || 'ƒ',
      note: this.#words(kind === 'paused' ? 'waiting' : 'line', { line: frame.line }),
      cells: [
        ...own.flatMap((scope) => this.#variables(scope)),
        ...this.#link('sees', frame.scopes.slice(frame.ownScopes)),
        ...(result && value
          ? [{ name: this.#words(result), ...this.#value(value), isNote: true, isChanged: true }]
          : []),
      ],
    };
  }

  #titleOfTop({ file }: { file?: string }): string {
    return file === undefined ? this.#words('top-level') : withoutDot(file);
  }

  left(): Box[] {
    const { stack, paused, topLevel } = this.#moment;
    const surplus = stack.length - FRAMES_SHOWN.outer - FRAMES_SHOWN.inner;
    const hidden = surplus > 1 ? surplus : 0;
    const calls = stack.toReversed().toSpliced(FRAMES_SHOWN.outer, hidden);
    // A top level stays on show once it has run, since later calls still see its variables.
    const frames = [...calls, ...paused];
    for (const frame of frames)
      for (const { id } of frame.scopes.slice(0, frame.ownScopes)) this.#homes.set(id, boxKeyOf(frame));
    const tops = new Set(
      [topLevel ?? [], ...frames.map(({ scopes }) => scopes)]
        .flat()
        .filter(({ kind, id }) => kind === 'top' && !this.#homes.has(id)),
    );
    const boxOf = (frame: MomentFrame): Box => {
      if (frame === stack[0]) return this.#frame(frame, 'running');
      return this.#frame(frame, paused.includes(frame) ? 'paused' : 'frame');
    };
    const boxes = [
      ...[...tops].map((scope): Box => ({
        key: scope.file === 'html' ? `scope ${scope.id}` : `top ${scope.file}`,
        kind: 'frame',
        title: this.#titleOfTop(scope),
        cells: this.#variables(scope),
      })),
      ...frames.filter(({ isTopLevel }) => isTopLevel).map(boxOf),
      ...calls
        .filter(({ isTopLevel }) => !isTopLevel)
        .flatMap((frame): Box[] => [
          ...(hidden > 0 && frame === calls[FRAMES_SHOWN.outer]
            ? [
                {
                  key: 'gap',
                  kind: 'gap',
                  title: this.#words('more-frames', { count: hidden }),
                  cells: [],
                } as Box,
              ]
            : []),
          boxOf(frame),
        ]),
      ...paused.filter(({ isTopLevel }) => !isTopLevel).map(boxOf),
    ];
    for (const fill of this.#unfilled) fill();
    return boxes;
  }
}

const boxKeyOf = ({ id, isTopLevel, file }: MomentFrame): string =>
  isTopLevel && file !== 'html' ? `top ${file}` : `frame ${id}`;

export function boxesFor(
  moment: Moment,
  changes: Changes,
  words: Words,
): { left: Box[]; right: Box[]; hasMore: boolean } {
  const boxes = new Boxes(moment, changes, words);
  const left = boxes.left();
  return { left, right: [...boxes.right.values()], hasMore: boxes.hasMore };
}
