// Monaco waits for good on a language service whose worker did not load. This reports it, and can start another.
import {
  getJavaScriptWorker,
  getTypeScriptWorker,
  javascriptDefaults,
  typescriptDefaults,
} from 'monaco-editor/languages/features/typescript/register';
import { shared } from './shared.ts';
import { environment } from './environment.ts';

const SUGGESTIONS = 'its suggestions';

let onSettled: (() => void) | undefined;

async function restart(language: string): Promise<void> {
  // Monaco drops its worker when the options are set.
  for (const defaults of [javascriptDefaults, typescriptDefaults])
    defaults.setCompilerOptions(defaults.getCompilerOptions());
  const ask = await (language === 'typescript' ? getTypeScriptWorker() : getJavaScriptWorker());
  await Promise.race([new Promise<void>((resolve) => (onSettled = resolve)), ask()]);
}

environment.onServiceSettled = (language, failure) => {
  if (failure === undefined) shared.setMissing(SUGGESTIONS);
  else {
    const error = new Error(`Playpen could not load ${SUGGESTIONS}: ${failure}`);
    shared.setMissing(SUGGESTIONS, { error, retry: () => restart(language) });
  }
  onSettled?.();
};
