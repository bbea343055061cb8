import { EditorDocument } from '../../editor/document.ts';
import { Store } from '../../ui/store.ts';

/** An exercise's solution. It is shown in place of the main tab, and never enters the learner's history. */
export class Solution extends Store<{ text: string | undefined; isShown: boolean }> {
  readonly document = new EditorDocument('');

  constructor() {
    super({ text: undefined, isShown: false });
    this.watch('text', (text) => this.document.replace(text ?? ''));
  }

  hide(): void {
    if (this.get().isShown) this.set({ isShown: false });
  }
}
