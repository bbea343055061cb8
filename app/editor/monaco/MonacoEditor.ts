// One Monaco editor, showing the same documents as the light editor and driven by the same props.
import { KeyCode, Selection as MonacoSelection, editor } from 'monaco-editor/editor';
import { shared } from './shared.ts';
import type { EditorDocument } from '../document.ts';
import type { Selection } from '../text/change.ts';
import type { MonacoProps, Surface, SurfaceEvents } from '../types.ts';
import { decorationsFor, showMarkers } from './marks/decorations.ts';
import { measureClicksIn } from './hitTest.ts';
import { configureService } from './languages.ts';
import { showLintMarks } from './marks/lintMarks.ts';
import { Models, setText } from './models.ts';
import { FIXED_OPTIONS, optionsFor } from './options.ts';
import { offerFixes } from './marks/quickFixes.ts';
import { styleForMonaco } from './theme.ts';
import { showTypeErrors } from './marks/typeErrors.ts';
import { dockFind, keepPopupsAtCaret } from './widgets.ts';

type Suggester = editor.IEditorContribution & { cancelSuggestWidget(): void };

const REVIEW_DELAY_MS = 400;

// Arrows move the caret, rather than leaf through a function's signatures.
editor.addKeybindingRules([
  { keybinding: KeyCode.UpArrow, command: '-showPrevParameterHint' },
  { keybinding: KeyCode.DownArrow, command: '-showNextParameterHint' },
]);

const addDiv = (parent: HTMLElement, className = ''): HTMLElement =>
  Object.assign(parent.appendChild(document.createElement('div')), { className });

export class MonacoEditor implements Surface {
  /** Holds Find's bar, when that is open, above the code. */
  readonly #box: HTMLElement;
  readonly #resizes = new ResizeObserver(() => this.#layOut());
  readonly #editor: editor.IStandaloneCodeEditor;
  readonly #models = new Models();
  readonly #decorations: editor.IEditorDecorationsCollection;
  readonly #isOpen: Record<'suggestions' | 'hints' | 'find', () => boolean>;
  readonly #releasePopups: () => void;
  readonly #stopWaitingForParts = shared.onLateArrival(() => this.#catchUpWithParts());
  #props: MonacoProps;
  #shown: { document: EditorDocument; revision: number } | null = null;
  #isCatchingUp = false;
  #review: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement, props: MonacoProps, events: SurfaceEvents) {
    const root = container.getRootNode() as ShadowRoot;
    this.#props = props;
    styleForMonaco(root);
    measureClicksIn(root);
    configureService(props.surroundings);
    this.#box = addDiv(container, 'monaco-box');
    const monaco = (this.#editor = editor.create(this.#box, {
      ...FIXED_OPTIONS,
      ...optionsFor(props),
      model: null,
      fontFamily: getComputedStyle(container).fontFamily,
      // Monaco deep-copies its options, so this cannot be an element that React has marked.
      ariaContainerElement: addDiv(container),
    }));
    const watch = (name: string): (() => boolean) => {
      const key = monaco.createContextKey<boolean>(name, false);
      return () => key.get() === true;
    };
    this.#isOpen = {
      suggestions: watch('suggestWidgetVisible'),
      hints: watch('parameterHintsVisible'),
      find: watch('findWidgetVisible'),
    };
    this.#decorations = monaco.createDecorationsCollection();
    this.#releasePopups = keepPopupsAtCaret(monaco);
    dockFind(monaco, (dock) => {
      this.#resizes.observe(dock);
      // It pushes the code down, and may push the match out of sight.
      new ResizeObserver(() => this.#isOpen.find() && events.onCaretMove('keys')).observe(dock);
    });
    this.#resizes.observe(this.#box);
    this.#listen(events);
    this.show();
  }

  /** New with each model, as is `input`. */
  get frame(): HTMLElement {
    return this.#editor.getDomNode() as HTMLElement;
  }

  get input(): HTMLTextAreaElement {
    return this.frame.querySelector('textarea.inputarea') as HTMLTextAreaElement;
  }

  update(props: MonacoProps): void {
    const before = this.#props;
    this.#props = props;
    const options = optionsFor(props);
    if (JSON.stringify(options) !== JSON.stringify(optionsFor(before))) this.#editor.updateOptions(options);
    this.show();
    for (const doc of props.docs) if (doc.name !== props.doc.name) setText(this.#models.for(doc), doc.text);
    this.#models.keepOnly([...props.docs, props.doc]);

    if (props.marks !== before.marks || props.annotations !== before.annotations) this.#decorate();
    if (props.fills || this.#editor.hasTextFocus()) configureService(props.surroundings);
    if (
      props.doc.text !== before.doc.text ||
      JSON.stringify(props.surroundings) !== JSON.stringify(before.surroundings)
    )
      this.#reviewSoon();
  }

  show(): void {
    const monaco = this.#editor;
    const { doc, document } = this.#props;
    const model = this.#models.for(doc);
    const isAnother = document !== this.#shown?.document || model !== monaco.getModel();
    if (!isAnother && document.revision === this.#shown?.revision) return;
    const { text, selection, scroll, revision } = document;
    this.#shown = { document, revision };
    this.#isCatchingUp = true;
    // Suggestions belong to the word that was being typed.
    monaco.trigger('playpen', 'hideSuggestWidget', null);
    setText(model, text);
    if (model !== monaco.getModel()) this.#attach(model);
    monaco.setSelection(
      MonacoSelection.fromPositions(
        model.getPositionAt(selection.anchor),
        model.getPositionAt(selection.head),
      ),
    );
    if (isAnother) {
      this.#layOut();
      // Only lines that have been drawn count towards the width that can be scrolled.
      monaco.setScrollTop(scroll.top);
      monaco.render();
      monaco.setScrollLeft(scroll.left);
      this.#decorate();
      this.#reviewSoon();
    }
    this.#isCatchingUp = false;
  }

  save(): void {
    const { document, revision } = this.#shown ?? {};
    if (!document || document.revision !== revision || this.#isCatchingUp) return;
    document.selection = this.#selection;
    document.scroll = { left: this.#editor.getScrollLeft(), top: this.#editor.getScrollTop() };
  }

  scrollToCaret(): void {
    const position = this.#editor.getPosition();
    if (position) this.#editor.revealPosition(position, editor.ScrollType.Immediate);
    this.#editor.render();
  }

  claims(key: string): boolean {
    const { suggestions, hints, find } = this.#isOpen;
    if (key === 'Ctrl+/' || (this.#editor.getSelections()?.length ?? 0) > 1) return true;
    return key === 'Escape' ? suggestions() || hints() || find() : /^(Tab|Page)/.test(key) && suggestions();
  }

  dispose(): void {
    clearTimeout(this.#review);
    this.#resizes.disconnect();
    this.#releasePopups();
    this.#stopWaitingForParts();
    this.#editor.dispose();
    this.#models.keepOnly([]);
  }

  get #selection(): Selection {
    const model = this.#editor.getModel() as editor.ITextModel;
    const selection = this.#editor.getSelection() as MonacoSelection;
    return {
      anchor: model.getOffsetAt(selection.getSelectionStart()),
      head: model.getOffsetAt(selection.getPosition()),
    };
  }

  #attach(model: editor.ITextModel): void {
    const hadFocus = this.#editor.hasTextFocus();
    this.#editor.setModel(model);
    const { input } = this;
    // It lies at the caret's old place, to which the page would jump at each click.
    input.focus = () => HTMLElement.prototype.focus.call(input, { preventScroll: true });
    if (hadFocus) input.focus();
  }

  #listen(events: SurfaceEvents): void {
    const monaco = this.#editor;
    monaco.onDidChangeModelContent(() => {
      if (!this.#isCatchingUp) events.onInput(monaco.getValue(), this.#selection);
    });
    monaco.onDidChangeCursorSelection(({ source, selection }) => {
      if (this.#isCatchingUp) return;
      this.save();
      if (source !== 'mouse') events.onCaretMove('keys');
      else if (!selection.isEmpty()) events.onCaretMove('drag');
    });
    monaco.onDidScrollChange(() => {
      const { document } = this.#shown ?? {};
      if (document && !this.#isCatchingUp)
        document.scroll = { left: monaco.getScrollLeft(), top: monaco.getScrollTop() };
    });
    monaco.onDidContentSizeChange(() => this.#layOut());
    monaco.onDidFocusEditorText(() => configureService(this.#props.surroundings));
    // The menu acts where the reader pointed, unless that is within the selection.
    monaco.onMouseDown(({ event, target: { position } }) => {
      if (!event.rightButton || !position) return;
      event.preventDefault();
      this.input.focus();
      if (!monaco.getSelection()?.containsPosition(position)) monaco.setPosition(position, 'mouse');
    });
  }

  #catchUpWithParts(): void {
    // A question put to a service that never loaded is still open, and would keep typing from asking another.
    if (!this.#isOpen.suggestions())
      this.#editor.getContribution<Suggester>('editor.contrib.suggestController')?.cancelSuggestWidget();
    this.#reviewSoon();
  }

  #reviewSoon(): void {
    clearTimeout(this.#review);
    this.#review = setTimeout(() => {
      const { doc, docs, surroundings } = this.#props;
      const model = this.#models.for(doc);
      showLintMarks(model, doc, surroundings, this.#props.reasonFor).catch(() => null);
      if (!this.#props.fills && !this.#editor.hasTextFocus() && doc.syntax !== 'typescript') return;
      configureService(surroundings);
      // Without the service the code still runs, and reports its own errors.
      showTypeErrors(model, this.#models.forService(docs, doc, surroundings)).catch(() => null);
    }, REVIEW_DELAY_MS);
  }

  #layOut(): void {
    // Between two models there is no view.
    if (!this.#editor.getDomNode()) return;
    const { clientWidth: width, clientHeight } = this.#box;
    const height = this.#props.fills ? clientHeight - this.frame.offsetTop : this.#editor.getContentHeight();
    this.#editor.layout({ width, height });
  }

  #decorate(): void {
    const model = this.#editor.getModel() as editor.ITextModel;
    const current = this.#props.marks.find(({ kind }) => kind === 'current');
    if (current && this.#props.fills)
      this.#editor.revealLineInCenterIfOutsideViewport(current.line, editor.ScrollType.Immediate);
    offerFixes(model, this.#props.marks);
    showMarkers(model, this.#props.marks);
    this.#decorations.set(decorationsFor(model, this.#props.marks, this.#props.annotations));
  }
}
