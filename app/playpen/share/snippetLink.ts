import { homeAmong } from '../../runner/run/siteOptions.ts';
import { type Settings, type Texts, setupSources } from '../model/snippet.ts';
import { encodeShare, withStep } from './share.ts';

/** A share link's fragment for an embedded snippet. What ran before it unseen goes along, in setup tabs, and its assets by name alone. */
export function fragmentFor(texts: Texts, settings: Settings, step: number | undefined): Promise<string> {
  const { inherited, globals = {}, env, strict = true, timeoutMs = null, language = 'javascript' } = settings;
  const declarations = Object.entries(globals).map(
    ([name, value]) => `let ${name} = ${JSON.stringify(value)};`,
  );
  const setup = [declarations.join('\n'), ...setupSources(settings)]
    .filter((code) => code.trim())
    .map((code, at) => [`setup ${at + 1}`, code]);
  // The playground chooses the environment from the code, and any markup at all makes it a page.
  const page = env === 'dom' &&
    !homeAmong(Object.keys({ ...inherited, ...texts }), texts.main) && { html: '<body></body>' };
  return encodeShare(
    {
      texts: { ...page, ...inherited, ...texts, ...(Object.fromEntries(setup) as object) },
      strict,
      timeoutMs,
      language,
    },
    Object.keys(settings.assets ?? {}),
  ).then((fragment) => withStep(fragment, step));
}
