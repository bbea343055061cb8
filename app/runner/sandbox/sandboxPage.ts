/** The frame's document, whether inline or served as sandbox.html. */
export const sandboxPage = (bootScript: string): string =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Playpen sandbox</title><script>${bootScript}</script></html>`;
