// One Monaco editor, with a model for each tab, driven by the same props as the light editor.
import { KeyCode, Selection as MonacoSelection, Uri, editor } from 'monaco-editor/editor';
import type { Doc, MonacoProps, Selection } from '../types.ts';
import { decorationsFor, showMarkers } from './decorations.ts';
import { configureService } from './languages.ts';
import { showLintMarks } from './lintMarks.ts';
import { THEME, styleForMonaco } from './theme.ts';
import { showTypeErrors } from './typeErrors.ts';

interface Handover {
  selection: Selection;
  hasFocus: boolean;
  /** False when the reader only tabbed in, and may well be tabbing past. */
  isEditing: boolean;
}

const QUIET: editor.IStandaloneEditorConstructionOptions = {
  theme: THEME,
  automaticLayout: true,
  editContext: false,
  fixedOverflowWidgets: true,
  scrollBeyondLastLine: false,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  renderLineHighlight: 'none',
  guides: { indentation: false },
  renderFinalNewline: 'on',
  folding: false,
  contextmenu: false,
  lineDecorationsWidth: 14,
  lineNumbersMinChars: 4,
  wordBasedSuggestions: 'off',
  // Enter always makes a new line, so a learner's half-typed word is never replaced unasked.
  acceptSuggestionOnEnter: 'off',
  acceptSuggestionOnCommitCharacter: false,
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: 'off',
};

const REVIEW_DELAY_MS = 400;

let editors = 0;

export class MonacoEditor {
  readonly #editor: editor.IStandaloneCodeEditor;
  readonly #container: HTMLElement;
  readonly #models = new Map<string, editor.ITextModel>();
  readonly #decorations: editor.IEditorDecorationsCollection;
  readonly #folder = `file:///playpen-${++editors}/`;
  #props: MonacoProps;
  #isApplyingProps = false;
  #review: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement, props: MonacoProps, handover: Handover) {
    this.#container = container;
    this.#props = props;
    styleForMonaco(container.getRootNode() as ShadowRoot);
    configureService(props.surroundings);
    const { fontSize, lineHeight, padding } = props.metrics;
    const model = this.#modelFor(props.doc);
    this.#editor = editor.create(container.appendChild(document.createElement('div')), {
      ...QUIET,
      model,
      fontFamily: getComputedStyle(container).fontFamily,
      fontSize,
      lineHeight,
      padding: { top: padding, bottom: padding },
      ariaLabel: props.label,
      // Monaco deep-copies its options, so this cannot be an element that React has marked.
      ariaContainerElement: container.appendChild(document.createElement('div')),
      scrollbar: {
        vertical: props.fills ? 'auto' : 'hidden',
        verticalScrollbarSize: props.fills ? 10 : 0,
        horizontalScrollbarSize: 8,
        ignoreHorizontalScrollbarInContentHeight: true,
        alwaysConsumeMouseWheel: false,
        useShadows: false,
      },
    });
    this.#decorations = this.#editor.createDecorationsCollection();
    this.#decorate();
    this.#listen();
    this.#grow();
    this.#letTabLeave(!handover.isEditing);

    const { anchor, head } = handover.selection;
    this.#editor.setSelection(
      MonacoSelection.fromPositions(model.getPositionAt(anchor), model.getPositionAt(head)),
    );
    if (handover.hasFocus) this.#editor.focus();
    this.#reviewSoon();
  }

  update(props: MonacoProps): void {
    const before = this.#props;
    this.#props = props;
    this.#isApplyingProps = true;
    for (const doc of [...props.docs, props.doc]) this.#modelFor(doc);
    this.#isApplyingProps = false;

    const model = this.#modelFor(props.doc);
    const switched = this.#editor.getModel() !== model;
    if (switched) this.#editor.setModel(model);
    if (props.readOnly !== before.readOnly || props.label !== before.label)
      this.#editor.updateOptions({ readOnly: props.readOnly, ariaLabel: props.label });
    if (switched || props.marks !== before.marks || props.annotations !== before.annotations)
      this.#decorate();
    if (props.fills || this.#editor.hasTextFocus()) configureService(props.surroundings);
    if (
      switched ||
      props.doc.text !== before.doc.text ||
      JSON.stringify(props.surroundings) !== JSON.stringify(before.surroundings)
    )
      this.#reviewSoon();
    if (props.jump && props.jump !== before.jump) {
      const position = { lineNumber: props.jump.line, column: props.jump.column ?? 1 };
      this.#editor.setPosition(position);
      this.#editor.revealPositionInCenterIfOutsideViewport(position);
      this.#editor.focus();
    }
  }

  dispose(): void {
    clearTimeout(this.#review);
    this.#editor.dispose();
    for (const model of this.#models.values()) model.dispose();
  }

  #modelFor({ name, syntax, text }: Doc): editor.ITextModel {
    const extension = { javascript: 'js', typescript: 'ts', html: 'html', css: 'css' }[syntax];
    const uri = Uri.parse(
      new URL(name.includes('.') ? `./${name}` : `_${name}.${extension}`, this.#folder).href,
    );
    const model = this.#models.get(uri.path) ?? editor.createModel(text, syntax, uri);
    if (model.getLanguageId() !== syntax) editor.setModelLanguage(model, syntax);
    if (!this.#models.has(uri.path)) {
      this.#models.set(uri.path, model);
      model.setEOL(editor.EndOfLineSequence.LF);
      model.updateOptions({
        tabSize: 2,
        indentSize: 2,
        bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
      });
    } else if (this.#isApplyingProps && model.getValue() !== text) {
      // As an edit, so that Undo brings the reader's text back.
      model.pushStackElement();
      model.pushEditOperations([], [{ range: model.getFullModelRange(), text }], () => null);
      model.pushStackElement();
    }
    return model;
  }

  #listen(): void {
    const monaco = this.#editor;
    monaco.onDidChangeModelContent(() => {
      if (this.#isApplyingProps) return;
      this.#letTabLeave(false);
      this.#props.onChange(monaco.getValue());
    });
    monaco.onDidContentSizeChange(() => this.#grow());
    monaco.onDidFocusEditorText(() => configureService(this.#props.surroundings));
    monaco.onDidBlurEditorText(() => this.#letTabLeave(true));
    monaco.onMouseUp(() => this.#letTabLeave(false));
    monaco.onKeyDown(({ keyCode }) => {
      if (keyCode === KeyCode.Escape) this.#letTabLeave(true);
    });
  }

  #reviewSoon(): void {
    clearTimeout(this.#review);
    this.#review = setTimeout(() => {
      const { doc, docs, surroundings } = this.#props;
      const model = this.#modelFor(doc);
      showLintMarks(model, surroundings, this.#props.reasonFor).catch(() => null);
      const scripts = docs
        .filter(({ syntax }) => syntax.endsWith('script'))
        .map((script) => this.#modelFor(script).uri);
      if (!this.#props.fills && !this.#editor.hasTextFocus() && doc.syntax !== 'typescript') return;
      configureService(surroundings);
      // Without the service the code still runs, and reports its own errors.
      showTypeErrors(model, scripts).catch(() => null);
    }, REVIEW_DELAY_MS);
  }

  #letTabLeave(leaves: boolean): void {
    if (this.#container.dataset.tab === (leaves ? 'leaves' : 'indents')) return;
    this.#container.dataset.tab = leaves ? 'leaves' : 'indents';
    this.#editor.updateOptions({ tabFocusMode: leaves });
  }

  #grow(): void {
    const frame = this.#editor.getContainerDomNode();
    frame.style.height = this.#props.fills ? '100%' : `${this.#editor.getContentHeight()}px`;
    this.#editor.layout();
  }

  #decorate(): void {
    const model = this.#editor.getModel() as editor.ITextModel;
    showMarkers(model, this.#props.marks);
    this.#decorations.set(decorationsFor(model, this.#props.marks, this.#props.annotations));
  }
}
