// A repair on offer, with the lines that it would change.
import { type ReactNode, useMemo } from 'react';
import type { Fix } from '../../runner/index.ts';
import { addStyles } from '../../ui/sheet.ts';
import { withCode } from '../../ui/withCode.tsx';
import { useConsoleHost } from '../context.ts';
import { changedLines } from './changedLines.ts';
import css from './repair.css?inline';

addStyles(css);

const SIGNS = { removed: '−', added: '+', kept: '', gap: '⋯' };
const SPOKEN = { removed: 'lineBefore', added: 'lineAfter' } as const;

function Diff({ before, after }: { before: string; after: string }): ReactNode {
  const { say } = useConsoleHost();
  const lines = useMemo(() => changedLines(before, after), [before, after]);
  return (
    <div className="diff" translate="no">
      {lines.map(({ kind, number, pieces }, at) => (
        <div key={at} className={`diff-${kind}`}>
          <span className="diff-number" aria-hidden>
            {number}
          </span>
          <span
            className="diff-sign"
            {...(kind in SPOKEN && { role: 'img', 'aria-label': say(SPOKEN[kind as keyof typeof SPOKEN]) })}
          >
            {SIGNS[kind]}
          </span>
          <span>
            {pieces.map(({ text, isChanged }, index) =>
              isChanged ? <mark key={index}>{text}</mark> : <span key={index}>{text}</span>,
            )}
          </span>
        </div>
      ))}
    </div>
  );
}

interface Props {
  fix: Fix;
  /** The text that it would replace. */
  before: string;
  onApply(): void;
}

export function Repair({ fix, before, onApply }: Props): ReactNode {
  const { say } = useConsoleHost();
  return (
    <div className="repair" part="repair" translate="yes">
      <div className="repair-head">
        <span>{withCode(fix.title)}</span>
        <button type="button" onClick={onApply}>
          {say('apply')}
        </button>
      </div>
      <Diff before={before} after={fix.code} />
    </div>
  );
}
