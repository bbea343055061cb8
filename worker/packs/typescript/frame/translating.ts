import type { Translation } from '../../../frame/compile/program.ts';
import type { Pack } from '../../../frame/pack.ts';
import { needsCompiler } from '../../../protocol.ts';

/** `keepsImports` is for source whose imports later code may use, though it does not itself. */
export type Translator = (source: string, keepsImports: boolean) => Translation;

/** A job has one of the two translators, whichever packs its frame happens to hold. */
export const packFor = (translate: Translator, isCompiler: boolean): Pack => ({
  begin: ({ job }) => {
    let isMine: boolean | undefined;
    return {
      translatorFor: (role, file) =>
        (job.language === 'typescript' || file?.endsWith('.ts')) &&
        (isMine ??= needsCompiler(job) === isCompiler)
          ? (source) => translate(source, role === 'setup' || role === 'follow-up')
          : undefined,
    };
  },
});
