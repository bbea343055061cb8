import type { ReactNode, Ref } from 'react';
import type { Notice } from './notices.ts';

interface Props extends Pick<Notice, 'text' | 'actions'> {
  className?: string;
  barRef?: Ref<HTMLDivElement>;
}

export function NoticeBar({ text, actions, className = '', barRef }: Props): ReactNode {
  return (
    <div className={`notice ${className}`} part="notice" role="alert" ref={barRef}>
      <span>{text}</span>
      <div className="notice-actions">
        {actions.map(({ label, act }) => (
          <button key={label} type="button" className="link" onClick={act}>
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
