import type { ReactNode } from 'react';
import type { Leak } from '../../runner/index.ts';
import { useConsoleHost } from '../context.ts';
import { LineLink } from '../LineLink.tsx';

export const LEAK_LABELS = {
  added: 'leakAdded',
  changed: 'leakChanged',
  deleted: 'leakDeleted',
  blocked: 'leakBlocked',
} as const;

export function Leaks({ leaks }: { leaks: Leak[] }): ReactNode {
  const { say } = useConsoleHost();
  if (leaks.length === 0) return null;
  return (
    <div className="panel leaks" part="leaks" role="group" aria-label={say('leaks')}>
      <p className="panel-title">{say('leaks')}</p>
      <ul tabIndex={leaks.length > 5 ? 0 : undefined}>
        {leaks.map((leak) => (
          <li key={leak.name}>
            <span className="body">
              <code translate="no">{leak.name}</code>
              <span>{` ${say(LEAK_LABELS[leak.kind])}`}</span>
            </span>
            <LineLink place={leak} />
          </li>
        ))}
      </ul>
    </div>
  );
}
