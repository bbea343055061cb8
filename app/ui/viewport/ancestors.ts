const parentOf = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;

/** The boxes around an element as it is drawn, through slots and shadow roots. Innermost first. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let box = parentOf(element); box; box = parentOf(box)) ancestors.push(box);
  return ancestors;
}
