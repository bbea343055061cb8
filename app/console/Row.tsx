// One item of the console. Everything in it came from the sandbox, and is rendered as text.
import { ErrorDetails } from './errors/ErrorDetails.tsx';
import { safeStyle } from './values/safeStyle.ts';
import { TableView } from './values/TableView.tsx';
import { type ReactNode, memo, useState } from 'react';
import { usePrinting } from '../ui/viewport/printing.ts';
import type { Entry, RunError } from '../runner/index.ts';
import { useConsoleHost } from './context.ts';
import { LineLink } from './LineLink.tsx';
import type { Shown } from './transcript.ts';
import { ValueTree } from './values/ValueTree.tsx';

const TEXT_PAGE = 2000;
const TABBABLE_LINKS = 20;

/** Laying out megabytes of text at once would freeze the page. */
function LongText({ text }: { text: string }): ReactNode {
  const { say } = useConsoleHost();
  const [limit, setLimit] = useState(TEXT_PAGE);
  const isPrinting = usePrinting();
  if (isPrinting || text.length <= limit) return <span>{text}</span>;
  return (
    <>
      <span>{text.slice(0, limit)}</span>
      <button type="button" className="link more" onClick={() => setLimit(limit + TEXT_PAGE * 10)}>
        {say('showMore', { count: text.length - limit })}
      </button>
    </>
  );
}

const shownText = (text: string): ReactNode => (text.length > TEXT_PAGE ? <LongText text={text} /> : text);

function EntryBody({ entry }: { entry: Entry }): ReactNode {
  const { say, isFlooding } = useConsoleHost();
  if (entry.level === 'clear') return say('cleared');
  if (entry.table) return <TableView table={entry.table} />;
  // The text carries its group's indentation, which the row shows as a margin.
  const indentation = new RegExp(`^ {${Math.min(entry.group ?? 0, 20) * 2}}`, 'gm');
  if (!entry.parts || isFlooding)
    return shownText(entry.group ? entry.text.replace(indentation, '') : entry.text);
  return entry.parts.map(({ text, css, value }, at) =>
    value ? (
      <ValueTree key={at} value={value} text={text} label={say('value')} />
    ) : (
      <span key={at} style={css ? safeStyle(css) : undefined}>
        {shownText(text)}
      </span>
    ),
  );
}

function ErrorBody({ error }: { error: RunError }): ReactNode {
  const { say } = useConsoleHost();
  const { name, message, inPromise } = error;
  return (
    <>
      <strong>
        {name}
        {inPromise && ` ${say('inPromise')}`}
        {message && ': '}
      </strong>
      {shownText(message)}
      <ErrorDetails error={error} />
    </>
  );
}

export const Row = memo(function Row({
  id,
  item,
  collapsed,
  onToggle,
}: Shown & { onToggle(id: number): void }): ReactNode {
  const { say, actions } = useConsoleHost();
  if (item.kind === 'entry') {
    const { entry } = item;
    return (
      <div
        className={`row level-${entry.level}`}
        part="entry"
        onClick={({ target }) =>
          (target as Element).closest('button:not(.where), [role=tree], summary') ??
          actions.stepping.pick(item)
        }
        style={entry.group ? { paddingLeft: `${1 + Math.min(entry.group, 20) * 1.2}em` } : undefined}
      >
        {collapsed !== undefined && (
          <button
            type="button"
            className="twisty"
            aria-label={say('group')}
            aria-expanded={!collapsed}
            onClick={() => onToggle(id)}
          />
        )}
        <div className="body">
          <EntryBody entry={entry} />
        </div>
        <LineLink place={entry} quiet={id >= TABBABLE_LINKS} />
      </div>
    );
  }
  return (
    <div className={`row kind-${item.kind}`} part={item.kind}>
      <div className="body">
        {item.kind === 'error' && <ErrorBody error={item.error} />}
        {item.kind === 'value' && (
          <ValueTree
            value={item.value.snapshot ?? { type: 'empty', text: '' }}
            text={item.value.text}
            label={say('value')}
          />
        )}
        {item.kind === 'answer' && (
          <>
            {item.question.message} <strong>{item.answer}</strong>
          </>
        )}
        {(item.kind === 'input' || item.kind === 'note') && item.text}
      </div>
      {item.kind === 'error' && <LineLink place={item.error} />}
      {item.kind === 'answer' && item.question.file && <LineLink place={item.question} />}
    </div>
  );
});
