import type { ReactNode } from 'react';
import { withoutDot } from '../../worker/protocol/site.ts';
import type { Place } from '../../worker/protocol/results.ts';
import { useConsoleHost } from './context.ts';

/** `quiet` keeps a long log's links out of the tab order. */
export function LineLink({ place, quiet }: { place: Place; quiet?: boolean }): ReactNode {
  const { say, linkTo } = useConsoleHost();
  const { line, file } = place;
  if (line === undefined || file === 'console') return null;
  const text = file ? say('fileLine', { file: withoutDot(file), line }) : say('line', { line });
  const follow = linkTo(place);
  if (!follow) return <span className="where">{text}</span>;
  return (
    <button type="button" className="where" tabIndex={quiet ? -1 : undefined} onClick={follow}>
      {text}
    </button>
  );
}
