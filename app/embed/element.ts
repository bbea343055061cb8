// The element itself stays tiny: all else loads when a snippet nears the viewport or is asked to run.
import type { RunResult } from '../runner/index.ts';
// A copy of its own: shared with runner.js, it would be one more file to wait for.
import { lazy } from '../runner/loading/lazy.ts?copy';
import { showAtRest } from './upgrade/atRest.ts';
import {
  ATTRIBUTE_PROPERTIES,
  type AttributeProperties,
  defineAttributeProperties,
  setAgain,
} from './markup/attributeProperties.ts';
import type { Controller } from './controller.ts';
import { showFailure } from './upgrade/failure.ts';
import { mainTextOf } from './markup/source.ts';

const loadController = lazy('its interface', () =>
  import('./controller.ts').then(({ controllerFor }) => ({ controllerFor })),
);
/** Those that say that they could not load. */
const failed = new Set<PlaypenElement>();
let nearViewport: IntersectionObserver | undefined;

/** Lets the module load on a server, where it does nothing. */
const Base = (globalThis.HTMLElement ?? Object) as new () => HTMLElement & AttributeProperties;

export class PlaypenElement extends Base {
  /** @internal */
  static readonly scriptUrl: string = import.meta.url;
  #controller: Controller | null = null;
  /** Code that was set before the rest had loaded. */
  #pendingCode: string | null = null;

  static {
    defineAttributeProperties(this.prototype);
  }

  constructor() {
    super();
    setAgain(this, [...ATTRIBUTE_PROPERTIES, 'code']);
  }

  /** The code in the editor. Setting it counts as an edit, unless the element has no source of its own. */
  get code(): string {
    return this.#pendingCode ?? this.#controller?.code ?? mainTextOf(this);
  }

  set code(code: string) {
    if (this.#controller) this.#controller.code = String(code);
    else this.#pendingCode = String(code);
  }

  /** Runs the code, and its checks if it has any. */
  async run(): Promise<RunResult> {
    if (!this.#controller) this.#fetchSandbox();
    return (this.#controller ?? (await this.#wake())).run();
  }

  stop(): void {
    this.#whenAwake((controller) => controller.stop());
  }

  /** Brings back the author's code. */
  reset(): void {
    this.#pendingCode = null;
    this.#whenAwake((controller) => controller.reset());
  }

  connectedCallback(): void {
    // A translated block would be taken for the author's new code.
    if (!this.matches('[translate],[data-source]')) this.translate = false;
    if (this.#controller) return this.#controller.connect();
    if (document.readyState === 'loading')
      addEventListener('DOMContentLoaded', () => this.#wait(), { once: true });
    else this.#wait();
  }

  disconnectedCallback(): void {
    nearViewport?.unobserve(this);
    // A move connects it again before this runs.
    queueMicrotask(() => this.isConnected || this.#controller?.disconnect());
  }

  async #wake(): Promise<Controller> {
    if (this.matches('[autorun]:not([autorun=false])')) this.#fetchSandbox();
    const controller = this.#controller ?? (await (await loadController()).controllerFor(this).whenReady());
    if (this.#controller) return controller;
    this.#controller = controller;
    nearViewport?.unobserve(this);
    if (this.#pendingCode !== null) controller.code = this.#pendingCode;
    this.#pendingCode = null;
    if (this.isConnected) controller.connect();
    return controller;
  }

  /** The run will ask for it too, and report a failure; by then it is on its way. */
  #fetchSandbox(): void {
    import('script:worker/frame/main.ts').catch(() => null);
  }

  /** While loading, keeps its place in line behind an earlier `run()`. */
  #whenAwake(act: (controller: Controller) => void): void {
    if (this.#controller) act(this.#controller);
    else this.#wake().then(act, reportError);
  }

  /** If loading fails, the block stays readable, and scrolling back to it or clicking it tries again. */
  async #upgrade(): Promise<void> {
    try {
      await this.#wake();
    } catch (error) {
      failed.add(this);
      return showFailure(this, error as Error, () => this.#upgrade());
    }
    for (const other of failed) if (failed.delete(other)) void other.#upgrade();
  }

  #wait(): void {
    if (!this.isConnected || this.#controller) return;
    if (!this.shadowRoot) showAtRest(this);
    nearViewport ??= new IntersectionObserver(
      (changes) =>
        changes.forEach((change) => change.isIntersecting && (change.target as PlaypenElement).#upgrade()),
      { rootMargin: '400px' },
    );
    nearViewport.observe(this);
    for (const type of ['pointerdown', 'focusin']) this.addEventListener(type, () => void this.#upgrade());
  }
}
