import { listOf } from '../files/names.ts';
import type { Playground } from '../playground.ts';

/** What became of some files, to be told in one message. */
export class Report {
  readonly added: string[] = [];
  readonly unchanged: string[] = [];
  readonly remarks: string[] = [];
  /** Names, by the reason. */
  readonly #refused = new Map<string, string[]>();

  refuse(name: string, reason: string): void {
    this.#refused.set(reason, [...(this.#refused.get(reason) ?? []), name]);
  }

  tell(playground: Playground): void {
    const sentences = [
      ...[...this.#refused].map(([reason, names]) => `Not added: ${listOf(names)}. ${reason}.`),
      this.added.length > 0 && `Added ${listOf(this.added)}.`,
      this.unchanged.length > 0 && `Already here: ${listOf(this.unchanged)}.`,
      ...this.remarks,
    ].filter(Boolean);
    const message = { text: sentences.join(' '), isProblem: this.#refused.size > 0, endsOnEdit: true };
    playground.set({ message: sentences.length > 0 ? message : null });
  }
}
