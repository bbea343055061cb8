const SIGNS = /=>|\)\s*[{/]|\b(function|class|catch|for|while|setInterval)\b/;

/** Whether a source could have a function, a loop or a block with names of its own. In doubt, it could. */
export const mayHaveStructure = (source: string): boolean =>
  SIGNS.test(source) || /\b(let|const|using)\b/.test(source.slice(source.indexOf('{') >>> 0));
