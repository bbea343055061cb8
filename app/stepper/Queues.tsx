import type { ReactNode } from 'react';
import type { Moment } from '../runner/index.ts';
import type { Words } from './texts.ts';

const MAX_SHOWN = 8;

function Queue({
  title,
  items,
  words,
}: {
  title: string;
  items: (Moment['microtasks'][number] & { delayMs?: number })[];
  words: Words;
}): ReactNode {
  return (
    <div className="queue">
      <span className="queue-title">{title}</span>
      <ol aria-label={title}>
        {items.slice(0, MAX_SHOWN).map(({ name, line, delayMs }, at) => (
          <li key={at}>
            {name && <code translate="no">{name} </code>}
            {words('line', { line })}
            {delayMs !== undefined && ` · ${words('delay', { count: delayMs })}`}
          </li>
        ))}
        {items.length > MAX_SHOWN && <li className="queue-rest">… {words('more')}</li>}
        {items.length === 0 && <li className="queue-rest">{words('empty')}</li>}
      </ol>
    </div>
  );
}

export function Queues({ moment, words }: { moment: Moment; words: Words }): ReactNode {
  return (
    <div className="queues">
      <Queue title={words('microtasks')} items={moment.microtasks} words={words} />
      <Queue title={words('timers')} items={moment.tasks} words={words} />
    </div>
  );
}
