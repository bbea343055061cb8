import { onLateArrival, optional, setMissing } from '../runner/loading/missingParts.ts';
import { lintMarksFor } from './lint/marks.ts';

type MonacoModule = typeof import('./monaco/index.ts');

const importMonaco = optional(
  'its full editor',
  () => import('./monaco/index.ts'),
  ({ share }) => share({ optional, setMissing, onLateArrival, lintMarksFor }),
);
let stylesWork: boolean | undefined;
let lastWarning: string | undefined;

/** Monaco writes `style` elements and attributes, which a host's policy may forbid. */
function allowsInlineStyles(): boolean {
  const probe = document.createElement('div');
  const style = document.createElement('style');
  style.textContent = ':host{order:7}';
  probe.attachShadow({ mode: 'open' }).append(style);
  probe.setAttribute('style', 'display:none');
  document.documentElement.append(probe);
  const { order, display } = getComputedStyle(probe);
  probe.remove();
  return order === '7' && display === 'none';
}

/** Null where the light editor should stay: on touch screens, under a strict policy, or offline. */
export async function loadMonaco(): Promise<MonacoModule | null> {
  if (matchMedia('(pointer: coarse)').matches) return null;
  try {
    if ((stylesWork ??= allowsInlineStyles())) return await importMonaco();
    throw new Error(
      'Playpen could not load its full editor: the page’s content security policy forbids inline styles',
    );
  } catch (error) {
    const { message } = error as Error;
    if (message !== lastWarning) console.warn(`${message}. Its light editor stays in use.`);
    lastWarning = message;
    return null;
  }
}
