import { type ReactNode, type RefObject, useLayoutEffect } from 'react';
import { Icon } from '../ui/Icon.tsx';

interface Props {
  dialog: RefObject<HTMLDialogElement | null>;
  title: string;
  className: string;
  /** The button that adds to the list. */
  add: { label: string; act(): void };
  onClose(): void;
  children: ReactNode;
}

/** A list over the playground, such as that of the projects. It is open for as long as it is rendered. */
export function ListDialog({ dialog, title, className, add, onClose, children }: Props): ReactNode {
  useLayoutEffect(() => dialog.current?.showModal(), [dialog]);
  const close = (): void => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      className={className}
      aria-label={title}
      onClose={onClose}
      // Its contents fill it, so this press was on the backdrop.
      onMouseDown={({ target }) => target === dialog.current && close()}
    >
      <div className="projects-head">
        <h2>{title}</h2>
        <button type="button" className="button primary" onClick={add.act}>
          <Icon name="plus" />
          {add.label}
        </button>
        <button type="button" className="button" onClick={close}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  );
}
