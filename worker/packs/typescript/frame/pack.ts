import { isTyped } from '../../../analysis/dialect.ts';
import type { Build, Pack, PackRun } from '../../../frame/pack.ts';
import { compiledByTsc } from './compiled.ts';
import { strippedIfEnough } from './enough.ts';

function begin(build: Build): PackRun {
  return {
    translatorFor(role, file) {
      if (!isTyped(file, build.job)) return undefined;
      const keepsImports = role === 'setup' || role === 'follow-up';
      return async (source) =>
        strippedIfEnough(source, keepsImports) ?? compiledByTsc(build, source, keepsImports);
    },
  };
}

const pack: Pack = { begin };

export default pack;
