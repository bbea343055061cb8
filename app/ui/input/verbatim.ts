/** For an input whose text goes to code, where a keyboard's corrections would be mistakes. */
export const VERBATIM_INPUT = {
  spellCheck: 'false',
  autoCapitalize: 'off',
  autoComplete: 'off',
  autoCorrect: 'off',
} as const;

/** Whether a key belongs to an input method. Safari sends the one that ends a composition after that has ended. */
export const isForInputMethod = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;
