import { type RefObject, useLayoutEffect, useRef } from 'react';

/** A ref whose element takes the focus as it appears, without moving the page. */
export function useFirstFocus<Target extends HTMLElement>(takesFocus = true): RefObject<Target | null> {
  const target = useRef<Target>(null);
  useLayoutEffect(() => {
    if (takesFocus) target.current?.focus({ preventScroll: true });
  }, [takesFocus]);
  return target;
}
