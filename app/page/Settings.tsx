import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { Icon } from '../ui/Icon.tsx';

/** Part of the header where that is wide enough, and otherwise a panel behind a button. */
export function Settings({ children }: { children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);

  const close = useCallback(() => {
    setOpen(false);
    button.current?.focus();
  }, []);

  useEffect(() => {
    if (!isOpen) return;
    const over = new AbortController();
    const options = { capture: true, signal: over.signal };
    const root = button.current?.getRootNode() as ShadowRoot;
    const closeIfOutside = (event: Event): unknown =>
      event.composedPath().some((target) => target === button.current || target === panel.current) ||
      setOpen(false);
    for (const type of ['pointerdown', 'focusin']) root.addEventListener(type, closeIfOutside, options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), options);
    return () => over.abort();
  }, [isOpen, close]);

  return (
    <>
      <button
        type="button"
        className="button quiet opens-settings"
        aria-label="Menu"
        title="Menu"
        ref={button}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Icon name="menu" />
      </button>
      <div
        className="settings"
        ref={panel}
        onClick={({ target }) => (target as Element).closest('button') && close()}
      >
        {children}
      </div>
    </>
  );
}
