import type { ReactNode } from 'react';
import type { Check } from '../../runner/index.ts';
import { useConsoleHost } from '../context.ts';
import { addStyles } from '../../ui/sheet.ts';
import css from './checks.css?inline';
import { Difference, withUnseenShown } from './Difference.tsx';

addStyles(css);

export function Checks({
  checks,
  skipped,
  isStale,
}: {
  checks: Check[];
  skipped: string[];
  isStale: boolean;
}): ReactNode {
  const { say } = useConsoleHost();
  const passed = checks.filter((check) => check.passed).length;
  const verdict = passed === checks.length ? 'passed' : 'failed';
  return (
    <div className={`panel checks ${isStale ? 'stale' : verdict}`} part="checks">
      <p className="panel-title">
        {isStale ? say('checksStale') : say('checksPassed', { passed, total: checks.length })}
      </p>
      <ul tabIndex={0} aria-label={say('checks')}>
        {checks.map(({ name, passed, message, expected, received = '' }, at) => (
          <li key={at} className={passed ? 'passed' : 'failed'}>
            <span className="verdict" role="img" aria-label={say(passed ? 'passed' : 'failed')}>
              {passed ? '✓' : '✕'}
            </span>
            <div className="body">
              <span>{name}</span>
              {message && expected === undefined && (
                <p className="hint" translate="no">
                  {withUnseenShown(message)}
                </p>
              )}
              {expected !== undefined && (
                <dl>
                  <dt>{say('expected')}</dt>
                  <dd translate="no">
                    <Difference text={expected} other={received} />
                  </dd>
                  <dt>{say('received')}</dt>
                  <dd translate="no">
                    <Difference text={received} other={expected} />
                  </dd>
                </dl>
              )}
            </div>
          </li>
        ))}
        {skipped.map((name, at) => (
          <li key={`skipped${at}`} className="skipped">
            <span className="verdict" role="img" aria-label={say('skipped')}>
              –
            </span>
            <div className="body">{name}</div>
          </li>
        ))}
      </ul>
    </div>
  );
}
