// One recorded run, at one moment: the controls, the sentence, the queues and the diagram.
import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { filledIn } from '../../worker/protocol/results.ts';
import { withCode } from '../console/withCode.tsx';
import { reveal } from '../editor/scrolling.ts';
import type { PlaypenModel } from '../playpen/model.ts';
import type { RunView } from '../playpen/runView.ts';
import { tabOf } from '../playpen/snippet.ts';
import { isFromStrain } from '../playpen/stepping.ts';
import type { Moment, Timeline } from '../runner/index.ts';
import { Controls, type Move } from './Controls.tsx';
import { Diagram } from './Diagram.tsx';
import { Guess, isRightGuess } from './Guess.tsx';
import { Queues } from './Queues.tsx';
import { boxesFor } from './boxes.ts';
import { changesBetween } from './changes.ts';
import { out, over, toLine } from './moves.ts';
import { sentenceFor } from './sentence.ts';
import { STEP_TEXTS, type Words } from './texts.ts';
import { useLineClicks, useLineInView } from './useEditorLines.ts';
import { usePosition } from './usePosition.ts';

const PLAY_MS = 700;
const KEYS: Record<string, Move> = {
  ArrowLeft: 'back',
  ArrowRight: 'next',
  ArrowDown: 'over',
  ArrowUp: 'out',
  Home: 'first',
  End: 'last',
  Escape: 'close',
  ' ': 'play',
};

interface Props {
  model: PlaypenModel;
  view: RunView;
  timeline: Timeline;
  wanted: { index: number };
}

export function StepView({ model, view, timeline, wanted }: Props): ReactNode {
  const { say, predicts, tab, ranTexts } = useSyncExternalStore(model.subscribe, model.get);
  const section = useRef<HTMLDivElement>(null);
  const nextButton = useRef<HTMLButtonElement>(null);
  const position = usePosition(timeline, wanted, predicts);
  const { index, isAsking, guess, go } = position;
  const [isPlaying, setPlaying] = useState(false);
  const isLast = index === timeline.length - 1;
  const words: Words = useCallback(
    (key, values = {}) =>
      say(
        `step-${key}`,
        values,
        filledIn(
          STEP_TEXTS[key],
          Object.fromEntries(
            Object.entries(values).map(([name, value]) => [
              name,
              name === 'count' ? value.toLocaleString() : String(value),
            ]),
          ),
        ),
      ),
    [say],
  );

  const { before, now, changes, boxes } = useMemo(() => {
    const [before, now] = [index > 0 ? timeline.at(index - 1) : undefined, timeline.at(index)];
    const changes = changesBetween(before, now);
    return { before, now, changes, boxes: boxesFor(now, changes, words) };
  }, [timeline, index, words]);
  const tabFor = (moment: Moment | undefined): string | undefined =>
    moment && tabOf(moment.file, Object.keys(ranTexts ?? {}));
  const printed =
    useMemo(() => view.items.flatMap((item) => (item.kind === 'entry' ? item.entry.text : [])), [view.items])[
      now.printed - 1
    ] ?? '';
  const lineBefore = before ? (ranTexts?.[tabFor(before) ?? '']?.split('\n', before.line).at(-1) ?? '') : '';
  const sentence = sentenceFor({
    before,
    now,
    next: isLast ? undefined : timeline.outlineAt(index + 1),
    changes,
    lineBefore,
    printed,
    words,
  });
  const verdict = guess === undefined ? '' : isRightGuess(guess, printed) ? 'guess-right' : 'guess-wrong';

  const [nowTab, line, previousLine] = [
    tabFor(now),
    tabFor(now) === tab ? now.line : undefined,
    tabFor(before) === tab ? before?.line : undefined,
  ];
  useLayoutEffect(() => void (nowTab && model.set({ tab: nowTab })), [model, nowTab, index]);
  const isAtEnd = isLast && !isAsking;
  useLayoutEffect(() => {
    if (model.get().stepRequest)
      model.set({ step: { index, printed: now.printed, isLast: isAtEnd, line, previousLine } });
  }, [model, index, now.printed, isAtEnd, line, previousLine]);
  useLineInView(
    section,
    useSyncExternalStore(model.subscribe, () => model.get().step?.line),
  );
  useLineClicks(section, (clicked) => go(toLine(timeline, index, tab, clicked) ?? index));

  // A view that opens by itself moves neither the focus nor the page.
  useEffect(() => {
    const element = section.current as HTMLElement;
    if (!model.runs.get().isBidden || model.runs.get().question) return;

    const frame = element.closest('.block');
    if (frame)
      reveal(frame, {
        top: frame.getBoundingClientRect().top - 24,
        bottom: frame.getBoundingClientRect().bottom + 12,
      });
  }, [model]);

  // After an answer, or a click in the console, the keys should go on working.
  const isQuestioned = view.question !== undefined;
  useLayoutEffect(() => {
    if (model.runs.get().isBidden && !isQuestioned && !section.current?.querySelector('.guess'))
      nextButton.current?.focus({ preventScroll: true });
  }, [model, wanted, isQuestioned]);

  useEffect(() => {
    if (!isPlaying || isAsking) return;
    const timer = setTimeout(() => (isLast ? setPlaying(false) : go(index + 1)), PLAY_MS);
    return () => clearTimeout(timer);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `go` is new at each drawing, which must not put the next step off.
  }, [isPlaying, isAsking, isLast, index]);

  function move(to: Move): void {
    setPlaying((to === 'play' || to === 'pause') && !isPlaying);
    if (to === 'close') return model.stopStepping();
    const destinations = {
      first: () => 0,
      back: () => index - 1,
      next: () => index + 1,
      over: () => over(timeline, index),
      out: () => out(timeline, index),
      last: () => Infinity,
      play: () => (isLast ? 0 : index),
      pause: () => index,
    };
    go(destinations[to]());
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    const target = event.target as Element;
    // Space presses the button that has the focus, unless that is only there because the view opened.
    const isTaken =
      (target.matches('[type=text]') && key !== 'Escape') ||
      (key === ' ' && target.matches('button:not(.move-next)'));
    if (!KEYS[key] || ctrlKey || metaKey || altKey || shiftKey || isTaken) return;
    event.preventDefault();
    event.stopPropagation();
    move(KEYS[key]);
  }

  return (
    <div
      role="group"
      className="stepper"
      part="stepper"
      aria-label={words('view')}
      ref={section}
      onKeyDown={onKeyDown}
      onKeyUp={(event) =>
        event.key === ' ' && (event.target as Element).matches('.move-next') && event.preventDefault()
      }
    >
      <Controls
        index={index}
        length={timeline.length}
        isPlaying={isPlaying}
        words={words}
        nextButton={nextButton}
        onMove={move}
        onSlide={(to) => (setPlaying(false), go(to))}
      />
      <p className="sentence" part="sentence" aria-live="polite" aria-atomic>
        {verdict && (
          <strong className={verdict}>
            {withCode(words(verdict, { guess: (guess ?? '').replaceAll('`', "'") || ' ' }))}{' '}
          </strong>
        )}
        {withCode(sentence)}
      </p>
      {isAsking && (
        <Guess
          words={words}
          onGuess={(said) => (nextButton.current?.focus({ preventScroll: true }), position.reveal(said))}
        />
      )}
      {timeline.truncated && isLast && <p className="step-note limit">{words('truncated')}</p>}
      {isLast && view.errors.some(isFromStrain) && <p className="step-note limit">{words('strained')}</p>}
      {timeline.hasQueues && <Queues moment={now} words={words} />}
      <Diagram
        {...boxes}
        index={index}
        words={words}
        onPick={({ scope, name }) => (
          nextButton.current?.focus({ preventScroll: true }),
          go(timeline.lastChange(index, scope, name) ?? index)
        )}
      />
      {view.hasPreview && <p className="step-note">{words('preview')}</p>}
    </div>
  );
}
