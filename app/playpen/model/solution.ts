import { EditorDocument } from '../../editor/document.ts';
import { Store } from '../../ui/store.ts';

interface SolutionState {
  /** By tab. Undefined where there is no solution. */
  texts: Record<string, string> | undefined;
  isShown: boolean;
}

/** An exercise's solution. It is laid over the learner's tabs, and never enters their history. */
export class Solution extends Store<SolutionState> {
  readonly #documents = new Map<string, EditorDocument>();

  constructor() {
    super({ texts: undefined, isShown: false });
  }

  /** Whether a tab shows the solution's text at present. */
  covers(tab: string): boolean {
    const { texts = {}, isShown } = this.get();
    return isShown && Object.hasOwn(texts, tab);
  }

  documentOf(tab: string): EditorDocument {
    const text = this.get().texts?.[tab] ?? '';
    if (this.#documents.get(tab)?.text !== text) this.#documents.set(tab, new EditorDocument(text));
    return this.#documents.get(tab) as EditorDocument;
  }

  hide(): void {
    if (this.get().isShown) this.set({ isShown: false });
  }
}

/** The editor knows it apart from the learner's text by this. A file stays in its folder, so that its imports hold. */
export function solutionNameOf(tab: string): string {
  const cut = tab.lastIndexOf('/') + 1;
  return `${tab.slice(0, cut)}solution-${tab.slice(cut)}`;
}
