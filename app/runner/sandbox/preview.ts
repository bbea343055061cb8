// The visible frame of a runner's DOM runs: a new one for each run, sized to its page.
import type { Job } from '../../../worker/protocol/job.ts';
import { PREVIEW_FEATURES, PREVIEW_HEIGHT } from '../../../worker/protocol/limits.ts';
import { SandboxFrame } from './frame.ts';
import { policyFor } from './policy.ts';
import { placeHidden } from './pool.ts';
import type { Stage } from './stage.ts';

function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

export class Preview {
  readonly #container: Element | undefined;
  readonly #sandboxUrl: string | undefined;
  #frame: SandboxFrame | null = null;
  #iframe: HTMLIFrameElement | null = null;
  /** Kept between runs, so that the page below does not jump. */
  #height: number = PREVIEW_HEIGHT.least;

  constructor(container: Element | undefined, sandboxUrl: string | undefined) {
    this.#container = container;
    this.#sandboxUrl = sandboxUrl;
  }

  stageFor(job: Job): Stage {
    let own: HTMLIFrameElement | undefined;
    let isSettled = false;
    const starter = focusedElement();
    const place = (iframe: HTMLIFrameElement): void => {
      iframe.allow = PREVIEW_FEATURES;
      iframe.sandbox.add('allow-forms', 'allow-pointer-lock', ...(job.canAsk ? ['allow-modals'] : []));
      if (!this.#container) return placeHidden(iframe);
      iframe.title = this.#container.getAttribute('data-title') ?? 'Preview';
      iframe.style.cssText = `display:block;width:100%;border:0;background:#fff;color-scheme:light`;
      this.#iframe = own = iframe;
      this.#size(false);
      this.#container.append(iframe);
    };
    return {
      open: () => {
        this.close();
        return (this.#frame = new SandboxFrame({
          policy: policyFor(job),
          env: 'dom',
          sandboxUrl: this.#sandboxUrl,
          place,
        }));
      },
      focus: () => {
        if (!own || ![starter, own, document.body].includes(focusedElement())) return false;
        own.focus({ preventScroll: true });
        return true;
      },
      blur: () => {
        if (focusedElement() !== own) return;
        own.blur();
        window.focus();
        starter?.focus();
      },
      resize: (height) => {
        this.#height = Math.min(PREVIEW_HEIGHT.most, Math.max(PREVIEW_HEIGHT.least, height));
        this.#size(isSettled);
      },
      // A run that was replaced settles after its successor has the frame.
      settle: () => own === this.#iframe && this.#size((isSettled = true)),
    };
  }

  /** Until its script has run, a page that asks for the window's size gets room; what it leaves empty is cropped. */
  #size(isSettled: boolean): void {
    const spare = isSettled ? 0 : Math.max(0, PREVIEW_HEIGHT.room - this.#height);
    Object.assign(this.#iframe?.style ?? {}, {
      height: `${this.#height + spare}px`,
      marginBottom: `${-spare}px`,
      clipPath: spare ? `inset(0 0 ${spare}px)` : '',
    });
  }

  close(): void {
    this.#frame?.close();
    this.#frame = this.#iframe = null;
  }
}
