// Lets `new Worker` start from one of the lesson's files.
import { parse } from 'es-module-lexer/minimal/js';
import MagicString from 'magic-string';
import insideScript from 'script:worker/packs/files/workers/inside.ts';
import { type Callable, construct } from '../../../realm/intrinsics.ts';
import { patchConstructor } from '../../../realm/patch.ts';
import type { Located, Site } from '../../../realm/site.ts';
import { fileUrlOf } from '../../../wire/messages.ts';
import type { SiteData, WorkerSupport } from '../wire.ts';
import { connect } from './connect.ts';
import type { WorkerData } from './wire.ts';

const IMPORT_META = -2;
const STATIC_IMPORT = -1;

/** A stack then names its file and line. */
const placed = (text: string, name: string): string => `\n${text}\n//# sourceURL=${fileUrlOf(name)}`;
const dataUrlOf = (code: string): string => `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;

function textAt(site: Site, located: Located): string | undefined {
  if (located.name === undefined) site.noteMissing(located);
  return located.name === undefined ? undefined : site.atHand(located.name)?.text;
}

/** With no origin, only a `data:` address can be a worker's module. So each holds the modules that it imports. */
function moduleUrlOf(site: Site, located: Located, importers: string[] = []): string {
  const text = textAt(site, located);
  if (text === undefined) return located.url;
  if (importers.includes(located.path))
    throw new TypeError(
      `Here a worker's modules cannot import each other in a circle, as ${located.path} does.`,
    );
  const code = new MagicString(text);
  for (const { n: specifier, s: start, e: end, d: kind } of parse(text)[0]) {
    const imported = kind === STATIC_IMPORT && specifier ? site.locate(specifier, located.url) : undefined;
    if (kind === IMPORT_META) code.update(start, end, `({url:${JSON.stringify(located.url)}})`);
    if (!imported) continue;
    const url = moduleUrlOf(site, imported, [...importers, located.path]);
    code.update(start - 1, end + 1, JSON.stringify(url));
  }
  return dataUrlOf(placed(code.toString(), located.name as string));
}

function scriptsOf({ byPath }: SiteData): WorkerData['scripts'] {
  return Object.fromEntries(
    Object.entries(byPath).flatMap(([path, { name, type, text }]) =>
      text !== undefined && type === 'text/javascript' ? [[path, placed(text, name)]] : [],
    ),
  );
}

function startUrlOf(site: Site, data: SiteData, located: Located, isModule: boolean): string {
  const given: WorkerData = { url: located.url, scripts: isModule ? {} : scriptsOf(data) };
  const prepare = `(function(){${insideScript};return exported})()(${JSON.stringify(given)})`;
  if (isModule)
    return dataUrlOf(
      [dataUrlOf(prepare), moduleUrlOf(site, located)].map((url) => `import "${url}";`).join(''),
    );
  const code = `${prepare}(${JSON.stringify(located.url)})`;
  return URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
}

const supportWorkers: WorkerSupport = (site, data, services) =>
  patchConstructor('Worker', {
    construct(native, args, target) {
      const located = site.locate(String(args[0]));
      const start = (url: unknown): Worker => construct(native, [url, args[1]], target as Callable) as Worker;
      if (!located) return construct(native, args, target as Callable) as Worker;
      if (textAt(site, located) === undefined) {
        if (located.name)
          throw new TypeError(`A worker's script must be a file, and ${located.path} is an asset.`);
        const failed = start(dataUrlOf(''));
        setTimeout(() => failed.dispatchEvent(new Event('error')));
        return failed;
      }
      const isModule = (args[1] as WorkerOptions | undefined)?.type === 'module';
      const worker = start(startUrlOf(site, data, located, isModule));
      connect(worker, services);
      return worker;
    },
  });

export default supportWorkers;
