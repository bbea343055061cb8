import type { ReactNode } from 'react';
import type { Say } from '../../ui/labels.ts';

interface Props {
  origins: string[];
  say: Say;
  /** Present where the reader, rather than an author, decides. */
  grant?(origin: string): void;
}

/** A snippet may catch the failure of a request, and then only this tells why it failed. */
export function Blocked({ origins, say, grant }: Props): ReactNode {
  return origins.slice(0, 3).map((origin) => (
    <div key={origin} className="notice blocked" part="notice">
      <span>{`${say('blocked', { origin })} ${grant ? '' : say('howToAllow')}`}</span>
      {grant && (
        <button type="button" className="link" onClick={() => grant(origin)}>
          {say('allow')}
        </button>
      )}
    </div>
  ));
}
