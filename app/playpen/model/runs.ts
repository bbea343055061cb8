// Runs a playpen's code, and keeps the view of that run.
import type { Item } from '../../console/transcript.ts';
import {
  type Answer,
  type LiveEvent,
  type Question,
  type RunOptions,
  type RunResult,
  type Runner,
  createRunner,
} from '../../runner/index.ts';
import { type Say, translated } from '../../ui/labels.ts';
import type { Texts } from './snippet.ts';
import { IDLE, type RunView, withEvents } from './runView.ts';
import { Store } from '../../ui/store.ts';

const REDRAW_MS = 50;
/** More than this between redraws is too fast to read, and is redrawn less often. A run that has come to rest gets more. */
const FLOOD_EVENTS = { running: 20, atRest: 100 };
/** Finished runs that keep a worker for their prompt line, or a preview, on one page. */
const MAX_KEPT = { worker: 2, dom: 8 };

const kept = { worker: new Set<Runs>(), dom: new Set<Runs>() };

export class Runs extends Store<RunView> {
  /** Lives outside React, since moving a frame reloads it. */
  readonly previewContainer = document.createElement('div');
  readonly history: string[] = [];
  /** Called at once, since the reader may leave before the next redraw. */
  onStorage?: (items: Record<string, string>) => void;
  readonly #sandboxUrl: string | undefined;
  readonly #say: Say;
  readonly #wordsFor: (error: Error) => string;
  #runner: Runner | null = null;
  #pending: (LiveEvent | Item)[] = [];
  #redraw: ReturnType<typeof setTimeout> | undefined;
  #latest = 0;

  constructor(say: Say, wordsFor: (error: Error) => string, sandboxUrl?: string) {
    super(IDLE);
    this.#say = say;
    this.#wordsFor = wordsFor;
    this.#sandboxUrl = sandboxUrl;
  }

  get canStop(): boolean {
    const { status, isEvaluating, isAlive, hasPreview } = this.get();
    return status === 'running' || isEvaluating || (isAlive && hasPreview);
  }

  /** Also starts the sandbox, so call it early when a run looks likely. */
  warm(): Runner {
    return (this.#runner ??= createRunner({
      previewContainer: this.previewContainer,
      sandboxUrl: this.#sandboxUrl,
    }));
  }

  /** `prepare` may throw, for settings that make no sense; the console then says why. */
  async run(texts: Texts, prepare: () => RunOptions, isBidden: boolean): Promise<RunResult> {
    const id = ++this.#latest;
    const isLatest = (): boolean => id === this.#latest;
    this.#pending = [];
    this.set({
      ...IDLE,
      id,
      ranTexts: texts,
      status: 'running',
      isBidden,
      hasPreview: this.get().hasPreview,
      result: undefined,
      timeline: undefined,
      question: undefined,
    });
    try {
      const options = prepare();
      const env = options.env ?? 'worker';
      this.previewContainer.dataset.title = this.#say('preview');
      this.set({ hasPreview: env === 'dom', hasChecks: options.checks !== undefined, isAlive: true });
      const onEvent = (event: LiveEvent): unknown =>
        isLatest() && (options.onEvent ? options.onEvent(event) : this.show(event));
      const result = await this.warm().run(texts.main, {
        keepAlive: true,
        onPrompt: (question) => this.#ask(question),
        ...options,
        onEvent,
      });
      if (!isLatest()) return result;
      if (result.value && !result.value.isIncidental)
        this.#pending.push({ kind: 'value', value: result.value });
      this.#flush({ status: result.status, result, question: undefined });
      this.#keep(env);
      return result;
    } catch (error) {
      if (isLatest()) {
        this.stop();
        this.#pending.push({
          type: 'error',
          error: { name: (error as Error).name, message: this.#wordsFor(error as Error) },
        });
        this.#flush({ status: 'failed', isAlive: false, hasPreview: false });
      }
      throw error;
    }
  }

  async evaluate(line: string): Promise<void> {
    const id = this.#latest;
    const show = (event: LiveEvent | Item): unknown => id === this.#latest && this.show(event);
    if (this.history.at(-1) !== line) this.history.push(line);
    this.#pending.push({ kind: 'input', text: line });
    this.#flush({ isEvaluating: true, isBidden: true });
    this.drawAttention();
    try {
      // As in a browser's console, `{ a: 1 }` is an object and not a block.
      const code = /^\s*\{\s*(\.\.\.|[\w'"$]+\s*[:,}]|\})[^;]*$/.test(line) ? `(${line}\n)` : line;
      const { status, value } = await this.warm().evaluate(code, {
        onEvent: show,
        onPrompt: (question) => this.#ask(question),
      });
      if (status === 'ok') show({ kind: 'value', value: value ?? { text: 'undefined' } });
    } catch (error) {
      show({ kind: 'note', text: this.#wordsFor(error as Error) });
    }
    if (id === this.#latest) this.#flush({ isEvaluating: false });
  }

  show(event: LiveEvent | Item): void {
    if ('type' in event && event.type === 'storage') this.onStorage?.(event.storage);
    this.#pending.push(
      'type' in event && event.type === 'error'
        ? { ...event, error: translated(event.error, this.#say) }
        : event,
    );
    if (this.#redraw === undefined) this.#flush();
  }

  /** The reader has just asked for something, and wants to see what comes of it. */
  drawAttention(): void {
    this.set({ attention: {} });
  }

  stop(): void {
    this.#runner?.stop();
  }

  /** Frees the runner and forgets the run. A later run starts afresh. */
  clear(): void {
    this.#latest++;
    this.#runner?.dispose();
    this.#runner = null;
    this.#pending = [];
    kept.worker.delete(this);
    kept.dom.delete(this);
    this.set({ ...IDLE, result: undefined, timeline: undefined, question: undefined });
  }

  #flush(changes?: Partial<RunView>): void {
    const isFlooding = this.#pending.length > (changes ? FLOOD_EVENTS.atRest : FLOOD_EVENTS.running);
    clearTimeout(this.#redraw);
    this.#redraw = setTimeout(
      () => {
        this.#redraw = undefined;
        if (this.#pending.length > 0 || isFlooding) this.#flush();
      },
      isFlooding ? REDRAW_MS * 5 : REDRAW_MS,
    );
    this.set({ ...withEvents(this.get(), this.#pending.splice(0)), isFlooding, ...changes });
  }

  #ask(question: Question): Promise<Answer> {
    return new Promise((resolve) => {
      const answer = (given: Answer): void => {
        const text = typeof given === 'string' ? given : this.#say(given ? 'ok' : 'cancelled');
        this.#pending.push({ kind: 'answer', question, answer: text });
        this.#flush({ question: undefined, isBidden: true });
        this.drawAttention();
        resolve(given);
      };
      this.#flush({ question: { question, answer } });
      if (this.get().isBidden) this.drawAttention();
    });
  }

  #keep(env: 'worker' | 'dom'): void {
    kept.worker.delete(this);
    kept.dom.delete(this);
    kept[env].add(this);
    for (const oldest of [...kept[env]].slice(0, -MAX_KEPT[env])) {
      kept[env].delete(oldest);
      if (oldest.get().status === 'running') continue;
      if (env === 'dom') oldest.clear();
      else oldest.stop();
    }
  }
}
