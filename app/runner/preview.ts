// The visible frame of a runner's DOM runs: a new one for each run, sized to its page.
import type { Job } from '../../worker/protocol.ts';
import { SandboxFrame } from './frame.ts';
import { policyFor } from './policy.ts';
import { placeHidden } from './pool.ts';
import type { Stage } from './run.ts';

/** The cap also ends the growth of a page whose height depends on its viewport's. */
const HEIGHT = { least: 48, most: 640 };

export class Preview {
  readonly #container: Element | undefined;
  readonly #sandboxUrl: string | undefined;
  #frame: SandboxFrame | null = null;
  #iframe: HTMLIFrameElement | null = null;
  /** Kept between runs, so that the page below does not jump. */
  #height: number = HEIGHT.least;

  constructor(container: Element | undefined, sandboxUrl: string | undefined) {
    this.#container = container;
    this.#sandboxUrl = sandboxUrl;
  }

  stageFor(job: Job): Stage {
    const place = (iframe: HTMLIFrameElement): void => {
      iframe.sandbox.add('allow-forms', ...(job.canAsk ? ['allow-modals'] : []));
      if (!this.#container) return placeHidden(iframe);
      iframe.title = this.#container.getAttribute('data-title') ?? 'Preview';
      iframe.style.cssText = `display:block;width:100%;height:${this.#height}px;border:0;background:#fff;color-scheme:light`;
      this.#container.append((this.#iframe = iframe));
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
      resize: (height) => {
        this.#height = Math.min(HEIGHT.most, Math.max(HEIGHT.least, height));
        this.#iframe?.style.setProperty('height', `${this.#height}px`);
      },
    };
  }

  close(): void {
    this.#frame?.close();
    this.#frame = this.#iframe = null;
  }
}
