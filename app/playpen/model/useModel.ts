import { useStore } from '../../ui/useStore.ts';
import type { PlaypenModel } from './model.ts';

/** Draws a component again at any change but a run's, which are too many. */
export function useModel(model: PlaypenModel): void {
  useStore(model);
  useStore(model.code);
  useStore(model.notices);
  useStore(model.solution);
  useStore(model.stepping);
  useStore(model.live);
  useStore(model.layout);
}

/** Hears of changes to what is in the editor, and to what may be done with it. Returns what ends that. */
export function followModel(model: PlaypenModel, listener: () => void): () => void {
  const stops = [model, model.code, model.solution, model.stepping].map((store) => store.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}
