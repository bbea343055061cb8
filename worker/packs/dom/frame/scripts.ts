// The scripts in a lesson's HTML that a browser would run.
export const isModule = ({ type }: HTMLScriptElement): boolean => type.toLowerCase() === 'module';

export const isDeferred = (script: HTMLScriptElement): boolean =>
  isModule(script) || (script.hasAttribute('src') && (script.defer || script.hasAttribute('async')));

export function scriptsIn(html: string): HTMLScriptElement[] {
  const scripts = html ? [...new DOMParser().parseFromString(html, 'text/html').scripts] : [];
  return scripts.filter(
    (script) =>
      isModule(script) || (!script.noModule && /^(|(text|application)\/javascript)$/i.test(script.type)),
  );
}

/** Each script's text after blanks in place of the markup before it, which keep its lines and columns the HTML's. */
export function placeTexts(scripts: HTMLScriptElement[], html: string): Map<HTMLScriptElement, string> {
  let from = 0;
  return new Map(
    scripts
      .filter((script) => !script.hasAttribute('src'))
      .map((script) => {
        const { text } = script;
        const start = Math.max(0, html.indexOf(`>${text}</`, from) + 1);
        from = start + text.length;
        const lines = html.slice(0, start).split('\n');
        return [script, '\n'.repeat(lines.length - 1) + ' '.repeat(lines.at(-1)?.length ?? 0) + text];
      }),
  );
}
