// Gets the sandbox ready for a snippet that has been on screen for a moment, so that its first run is as quick as any.
import { createRunner } from '../../runner/index.ts';
import { jobOf } from '../../runner/run/options.ts';
import { PACK_LOADERS, packsFor } from '../../runner/loading/packLoaders.ts';
import type { PlaypenModel } from './model.ts';
import { savesData } from '../../ui/saveData.ts';
import { runOptionsFor } from './snippet.ts';

const ON_SCREEN_MS = 700;

let isRehearsed = false;

async function getReady(model: PlaypenModel): Promise<void> {
  const texts = model.shownTexts;
  if (model.runs.get().status !== 'idle') return;
  model.runs.warm();
  const job = jobOf(texts.main, { ...runOptionsFor(texts, model.settings), checks: undefined });
  const fetching = Promise.all(
    packsFor({ ...job, canAsk: true }, job.code).map((name) => PACK_LOADERS[name]()),
  );
  if (isRehearsed) return void (await fetching);
  isRehearsed = true;
  // The first number that a page formats costs it some 20 ms.
  model.get().say('milliseconds', { count: 1 });
  // One run of our own, for the page, has the browser compile the sandbox's code.
  const runner = createRunner({ sandboxUrl: model.host.sandboxUrl });
  await Promise.all([
    fetching,
    runner.run('for (const n of [1]) console.log({ n })').finally(() => runner.dispose()),
  ]);
}

/** Returns what stops it. A failure is left for the run itself to report. */
export function getReadyOnScreen(element: Element, model: PlaypenModel): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const visibility = new IntersectionObserver((changes) => {
    clearTimeout(timer);
    if (changes.at(-1)?.isIntersecting && !savesData())
      timer = setTimeout(() => getReady(model).catch(() => null), ON_SCREEN_MS);
  });
  visibility.observe(element);
  return () => {
    clearTimeout(timer);
    visibility.disconnect();
  };
}
