// A Monaco model for each tab, which is how the language service comes to know a snippet's files.
import { Range, Uri, editor } from 'monaco-editor/editor';
import { changeBetween } from '../text/change.ts';
import type { Doc } from '../types.ts';

const EXTENSIONS = { javascript: 'js', typescript: 'ts', html: 'html', css: 'css' };

let folders = 0;

export function setText(model: editor.ITextModel, text: string): void {
  const before = model.getValue();
  if (before === text) return;
  const { from, to, insert } = changeBetween(before, text);
  const range = Range.fromPositions(model.getPositionAt(from), model.getPositionAt(to));
  model.pushEditOperations([], [{ range, text: insert }], () => null);
}

export class Models {
  readonly #folder = `file:///playpen-${++folders}/`;
  readonly #byPath = new Map<string, editor.ITextModel>();

  for({ name, syntax, text }: Doc): editor.ITextModel {
    const file = name.includes('.') ? `./${name}` : `_${name}.${EXTENSIONS[syntax]}`;
    const uri = Uri.parse(new URL(file, this.#folder).href);
    let model = this.#byPath.get(uri.path);
    if (!model) {
      this.#byPath.set(uri.path, (model = editor.createModel(text, syntax, uri)));
      model.setEOL(editor.EndOfLineSequence.LF);
      model.updateOptions({
        tabSize: 2,
        indentSize: 2,
        trimAutoWhitespace: false,
        bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
      });
    }
    if (model.getLanguageId() !== syntax) editor.setModelLanguage(model, syntax);
    return model;
  }

  /** Drops the others, so that a file that was removed or renamed can no longer be imported. */
  keepOnly(docs: Doc[]): void {
    const kept = new Set(docs.map((doc) => this.for(doc)));
    for (const [path, model] of this.#byPath) {
      if (kept.has(model)) continue;
      this.#byPath.delete(path);
      model.dispose();
    }
  }
}
