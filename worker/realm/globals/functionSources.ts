// Makes `Function.prototype.toString` give the reader's text for a function that was rewritten.
import { toSourceOffset } from '../../wire/spans.ts';
import { Function, SafeWeakMap, append, apply, indexOf, slice } from '../intrinsics.ts';
import { type Rewritten, rewrittenSources } from '../report/sources.ts';
import { patch } from '../patch.ts';

let marker: string | null = null;

export function rememberSource(compiled: Rewritten, hooksName: string): void {
  marker = hooksName;
  append(rewrittenSources, compiled);
}

const givenSources = new SafeWeakMap<object, string>();

/** For a function of ours that stands for the reader's code. */
export const giveSource = (wrapper: object, source: string): void => void givenSources.set(wrapper, source);

function restore(text: string): string {
  if (marker === null || indexOf(text, marker) < 0) return text;
  for (let index = rewrittenSources.length - 1; index >= 0; index--) {
    const { code, source, spans } = rewrittenSources[index] as Rewritten;
    const start = indexOf(code, text);
    if (start >= 0)
      return slice(source, toSourceOffset(spans, start), toSourceOffset(spans, start + text.length));
  }
  return text;
}

export function keepSourcesTrue(): void {
  patch(
    Function.prototype,
    'toString',
    (native, receiver, args) =>
      givenSources.get(receiver as object) ?? restore(apply(native, receiver, args) as string),
  );
}
