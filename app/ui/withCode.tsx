import type { ReactNode } from 'react';

/** Shows what stands between backticks as code. */
export const withCode = (text: string): ReactNode =>
  text.split(/`([^`]+)`/).map((piece, at) =>
    at % 2 ? (
      <code key={at} translate="no">
        {piece}
      </code>
    ) : (
      <span key={at}>{piece}</span>
    ),
  );
