import type { Attributes } from '../../authoring/fence.ts';
import { escapeHtml, openingTag, partTag } from '../../authoring/html.ts';
import { isSetupTab } from '../../playpen/model/snippet.ts';
import type { Workspace } from '../../playpen/share/workspace.ts';

/** Markup that shows this workspace on any page, with the script from where this playground is served. */
export function embedCodeFor({ texts: { main, ...others }, strict, timeoutMs, language }: Workspace): string {
  const attributes: Attributes = {
    ...(!strict && { strict: 'false' }),
    ...(timeoutMs && { 'timeout-ms': String(timeoutMs) }),
    ...(language === 'typescript' && { language }),
  };
  const tabs = Object.entries(others);
  const setup = tabs.flatMap(([name, text]) => (isSetupTab(name) ? text : [])).join('\n');
  const parts = [...tabs.filter(([name]) => !isSetupTab(name)), ['setup', setup] as const]
    .filter(([, text]) => text.trim())
    .map(([name, text]) =>
      partTag(name.includes('.') ? { slot: 'file', 'data-name': name } : { slot: name }, text.trimEnd()),
    );
  return [
    `${openingTag('script', { type: 'module', src: new URL('embed.js', location.href).href })}</script>`,
    openingTag('js-playpen', attributes),
    `<pre><code>${escapeHtml(main.trimEnd())}</code></pre>`,
    ...parts,
    '</js-playpen>',
  ].join('\n');
}
