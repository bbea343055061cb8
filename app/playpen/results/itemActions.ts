import type { ItemActions } from '../../console/context.ts';
import type { PlaypenModel } from '../model/model.ts';
import { applyRepair, isRepaired, tabToRepair } from '../model/repairs.ts';
import { followModel } from '../model/useModel.ts';

export function itemActionsFor(model: PlaypenModel): ItemActions {
  const { runs } = model;
  return {
    subscribe: (listener) => followModel(model, listener),
    repairs: {
      textFor: (error) => model.code.get().texts[tabToRepair(model, error) ?? ''],
      isApplied: (error) => isRepaired(model, error),
      apply: (error) => applyRepair(model, error),
    },
    stepping: {
      canRetrace: ({ name, stack }) =>
        model.get().canStep &&
        (name === 'TimeoutError' || stack !== undefined) &&
        model.runs.get().ranTexts?.main === model.shownTexts.main,
      retrace: (error) => model.stepTo({ to: 'error', index: runs.get().errors.indexOf(error) }),
      pick(item) {
        const index = runs
          .get()
          .items.filter(({ kind }) => kind === 'entry')
          .indexOf(item);
        if (model.stepping.get().step && index >= 0) model.stepTo({ to: 'entry', index });
      },
    },
  };
}
