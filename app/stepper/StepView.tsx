// One recorded run, at one moment: the controls, the sentence, the queues and the diagram.
import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Timeline } from '../runner/index.ts';
import { reveal } from '../ui/viewport/scrolling.ts';
import { withCode } from '../ui/withCode.tsx';
import { Controls, type Move } from './Controls.tsx';
import { Diagram } from './Diagram.tsx';
import { Guess, isRightGuess } from './Guess.tsx';
import { Queues } from './Queues.tsx';
import { boxesFor } from './boxes.ts';
import { changesBetween } from './changes.ts';
import { out, over, toLine } from './moves.ts';
import { sentenceFor } from './sentence.ts';
import { wordsBy } from './texts.ts';
import type { StepperProps } from './types.ts';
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

interface Props extends StepperProps {
  timeline: Timeline;
  wanted: { index: number };
}

export function StepView(props: Props): ReactNode {
  const { run, timeline, wanted, say, predicts, tab, texts, tabOf, showTab, onStep, onClose } = props;
  const section = useRef<HTMLDivElement>(null);
  const nextButton = useRef<HTMLButtonElement>(null);
  const position = usePosition(timeline, wanted, predicts);
  const { index, isAsking, guess, go } = position;
  const [isPlaying, setPlaying] = useState(false);
  const isLast = index === timeline.length - 1;
  const words = useMemo(() => wordsBy(say), [say]);

  const { before, now, changes, boxes } = useMemo(() => {
    const [before, now] = [index > 0 ? timeline.at(index - 1) : undefined, timeline.at(index)];
    const changes = changesBetween(before, now);
    return { before, now, changes, boxes: boxesFor(now, changes, words) };
  }, [timeline, index, words]);
  const [tabBefore, tabNow] = [before && tabOf(before.file), tabOf(now.file)];
  const printed = run.printed[now.printed - 1] ?? '';
  const lineBefore = (before && texts[tabBefore ?? '']?.split('\n', before.line).at(-1)) ?? '';
  const sentence = sentenceFor({
    before,
    now,
    next: isLast ? undefined : timeline.outlineAt(index + 1),
    changes,
    lineBefore,
    printed,
    words,
  });
  const verdict = guess !== undefined && (isRightGuess(guess, printed) ? 'guess-right' : 'guess-wrong');

  const line = tabNow === tab ? now.line : undefined;
  const previousLine = tabBefore === tab ? before?.line : undefined;
  useLayoutEffect(() => void (tabNow && showTab(tabNow)), [showTab, tabNow, index]);
  const isAtEnd = isLast && !isAsking;
  useLayoutEffect(
    () => onStep({ index, printed: now.printed, isLast: isAtEnd, line, previousLine }),
    [onStep, index, now.printed, isAtEnd, line, previousLine],
  );
  // The editor has its height for stepping only once the playpen has heard of the step.
  useLineInView(section, props.shownLine);
  useLineClicks(section, (clicked) =>
    go(toLine(timeline, index, clicked, (file) => tabOf(file) === tab) ?? index),
  );

  // A view that opens by itself moves neither the focus nor the page.
  const takesFocus = run.isBidden && !run.isAsking;
  const [comesIntoView] = useState(takesFocus);
  useEffect(() => {
    const frame = comesIntoView && section.current?.closest('.block');
    if (!frame) return;
    const { top, bottom } = frame.getBoundingClientRect();
    reveal(frame, { top: top - 24, bottom: bottom + 12 });
  }, [comesIntoView]);

  const focusNext = (): void => nextButton.current?.focus({ preventScroll: true });
  // After an answer, or a click in the console, the keys should go on working.
  useLayoutEffect(() => {
    if (takesFocus && !section.current?.querySelector('.guess')) focusNext();
  }, [wanted, takesFocus]);

  useEffect(() => {
    if (!isPlaying || isAsking) return;
    const timer = setTimeout(() => (isLast ? setPlaying(false) : go(index + 1)), PLAY_MS);
    return () => clearTimeout(timer);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `go` is new at each drawing, which must not put the next step off.
  }, [isPlaying, isAsking, isLast, index]);

  function move(to: Move): void {
    setPlaying((to === 'play' || to === 'pause') && !isPlaying);
    if (to === 'close') return onClose();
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
        onSlide={(to) => {
          setPlaying(false);
          go(to);
        }}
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
          onGuess={(said) => {
            focusNext();
            position.reveal(said);
          }}
        />
      )}
      {timeline.truncated && isLast && <p className="step-note limit">{words('truncated')}</p>}
      {isLast && run.mayHaveFailedByRecording && <p className="step-note limit">{words('strained')}</p>}
      {timeline.hasQueues && <Queues moment={now} words={words} />}
      <Diagram
        {...boxes}
        index={index}
        words={words}
        onPick={({ scope, name }) => {
          focusNext();
          go(timeline.lastChange(index, scope, name) ?? index);
        }}
      />
      {run.hasPreview && <p className="step-note">{words('preview')}</p>}
    </div>
  );
}
