import type { PlaypenModel } from '../playpen/model/model.ts';
import { sameTexts } from '../playpen/model/snippet.ts';

/** Marks a snippet's results as outdated for as long as any snippet that their run built on is not as it was then. */
export function followEarlier(model: PlaypenModel, earlierModels: () => PlaypenModel[]): void {
  const { runs } = model;
  let followedRun = runs.get().id;
  let stops: (() => void)[] = [];

  function follow(): void {
    const asRun = earlierModels().map((earlier) => ({ earlier, texts: earlier.code.get().texts }));
    function compare(): void {
      const isOutdated = asRun.some(({ earlier, texts }) => !sameTexts(texts, earlier.code.get().texts));
      if (isOutdated === runs.get().isOutdated) return;
      runs.set({ isOutdated });
      if (isOutdated) model.stepping.stop();
    }
    stops = asRun.map(({ earlier }) => earlier.code.subscribe(compare));
  }

  runs.subscribe(() => {
    const { id, status } = runs.get();
    if (id === followedRun) return;
    followedRun = id;
    for (const stop of stops.splice(0)) stop();
    if (status !== 'idle') follow();
  });
}
