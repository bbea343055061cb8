// A Monaco model for each tab, which is how the language service comes to know a snippet's files.
import { Range, Uri, editor } from 'monaco-editor/editor';
import { syntaxOf } from '../syntax.ts';
import { changeBetween } from '../../ui/textChange.ts';
import type { Doc, Surroundings } from '../types.ts';

const EXTENSIONS: Partial<Record<Doc['syntax'], string>> = { javascript: 'js', typescript: 'ts' };

/** So deep that a file such as `../u.js` stays within its own snippet's folder. */
const DEPTH = '_/'.repeat(8);

let folders = 0;

export function setText(model: editor.ITextModel, text: string): void {
  const before = model.getValue();
  if (before === text) return;
  const { from, to, insert } = changeBetween(before, text);
  const range = Range.fromPositions(model.getPositionAt(from), model.getPositionAt(to));
  model.pushEditOperations([], [{ range, text: insert }], () => null);
}

export interface ServiceView {
  files: Uri[];
  /** The shown text, after `shift` characters of setup. */
  checked: Uri;
  shift: number;
}

export class Models {
  readonly #folder = `file:///playpen-${++folders}/${DEPTH}`;
  /** Made for the service alone, and made again whenever it is asked. */
  readonly #hidden = new Set<editor.ITextModel>();
  readonly #byPath = new Map<string, editor.ITextModel>();

  for({ name, syntax, text }: Doc): editor.ITextModel {
    const file = name.includes('.')
      ? `./${name.replace(/[#?%]/g, encodeURIComponent)}`
      : `_${name}.${EXTENSIONS[syntax] ?? syntax}`;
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

  /** The models that the language service must know, with the one to check for the errors of `shown`. */
  forService(docs: Doc[], shown: Doc, surroundings: Surroundings): ServiceView {
    this.#hidden.clear();
    const hidden = (name: string, syntax: Doc['syntax'], text: string): editor.ITextModel => {
      const model = this.for({ name, syntax, text });
      setText(model, text);
      this.#hidden.add(model);
      return model;
    };
    const names = new Set(docs.map(({ name }) => name));
    const inherited = Object.entries(surroundings.files).filter(([name]) => !names.has(name));
    const files = [
      ...docs,
      ...inherited.map(([name, text]): Doc => ({
        name,
        text,
        syntax: syntaxOf(name, shown.syntax === 'typescript' ? 'typescript' : 'javascript'),
      })),
    ]
      .filter(({ syntax }) => syntax === 'json' || syntax.endsWith('script'))
      .map((doc) => {
        // The service reads no JSON, but it looks for `data.json.ts` when asked for `data.json`.
        if (doc.syntax === 'json')
          return hidden(`${doc.name}.ts`, 'typescript', `export default (${doc.text}\n)`);
        return names.has(doc.name) ? this.for(doc) : hidden(doc.name, doc.syntax, doc.text);
      });
    const before = shown.name === 'main' && surroundings.setup ? `${surroundings.setup}\n;` : '';
    const checked =
      before && shown.syntax === 'typescript'
        ? hidden('whole', 'typescript', before + shown.text)
        : this.for(shown);
    this.keepOnly([...docs, shown]);
    return { files: [...files, checked].map(({ uri }) => uri), checked: checked.uri, shift: before.length };
  }

  /** Drops the others, so that a file that was removed or renamed can no longer be imported. */
  keepOnly(docs: Doc[]): void {
    const kept = new Set([...docs.map((doc) => this.for(doc)), ...(docs.length > 0 ? this.#hidden : [])]);
    for (const [path, model] of this.#byPath) {
      if (kept.has(model)) continue;
      this.#byPath.delete(path);
      model.dispose();
    }
  }
}
