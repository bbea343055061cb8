export const DRAFT_NAME = 'My draft';
export const LINK_NAME = 'Shared code';
export const NEW_NAME = 'Untitled';
export const MAX_NAME_CHARS = 80;

export const copyName = (name: string): string => `${name} (my copy)`;

/** The name, with a number after it if it is taken. */
export function unusedName(name: string, taken: string[]): string {
  let unused = name;
  for (let number = 2; taken.includes(unused); number++) unused = `${name} ${number}`;
  return unused;
}
