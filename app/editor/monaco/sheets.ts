// Monaco's style sheets, which the build sends here instead of to the host's document.
export const monacoSheets: string[] = [];
