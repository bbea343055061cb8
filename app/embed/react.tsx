'use client';
// Renders the element, so that a server can send readable code and the browser upgrades it.
import {
  type CSSProperties,
  type ReactElement,
  type Ref,
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useRef,
} from 'react';
import type { Labels } from '../ui/labels.ts';
import type { Settings } from '../playpen/model/snippet.ts';
import type { RunOptions, RunResult } from '../runner/index.ts';
import type { PlaypenElement } from './index.ts';

export interface PlaypenProps
  extends Omit<Settings, 'setup' | 'inherited'>, Pick<RunOptions, 'html' | 'css' | 'files'> {
  /** The author's code. */
  code?: string;
  src?: string;
  setup?: string;
  solution?: string;
  /** The `id` of an earlier playpen to build on. */
  after?: string;
  /** 'page' builds on every playpen above it that says so too. */
  scope?: 'page';
  /** Takes the font, colours and corners of the page's `pre`. */
  blend?: boolean;
  live?: boolean;
  /** False for no lint marks, or rules to leave out, as in '-equality -for-in'. */
  lint?: boolean | string;
  /** False explains errors without offering their repair. */
  fixes?: boolean;
  /** True opens in the step view; false hides its button. */
  step?: boolean;
  /** In the step view, the reader guesses each line of output first. */
  predict?: boolean;
  /** Cloned from JSON, so no functions. */
  globals?: Record<string, unknown>;
  readOnly?: boolean;
  autorun?: boolean;
  theme?: 'light' | 'dark' | 'auto';
  labels?: Partial<Labels>;
  sandboxUrl?: string;
  /** Where "Open in playground" leads, or false to leave it out of the menu. */
  playground?: string | false;
  id?: string;
  className?: string;
  style?: CSSProperties;
  onResult?(result: RunResult): void;
}

const ATTRIBUTE_NAMES: Record<string, string> = {
  className: 'class',
  readOnly: 'readonly',
  timeoutMs: 'timeout-ms',
  busyMs: 'busy-ms',
  sandboxUrl: 'sandbox-url',
  previewHeight: 'preview-height',
};

function attributeText(value: unknown): string {
  if (Array.isArray(value)) return value.join(' ');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

export const Playpen = forwardRef(function Playpen(
  props: PlaypenProps,
  ref: Ref<PlaypenElement>,
): ReactElement {
  const { code = '', html, css, setup, checks, solution, files = {}, style, onResult, ...rest } = props;
  const element = useRef<PlaypenElement>(null);
  useImperativeHandle(ref, () => element.current as PlaypenElement, []);

  useEffect(() => {
    // A site entry's script tag may have got there first.
    if (!customElements.get('js-playpen')) void import('js-playpen/embed');
  }, []);
  useEffect(() => {
    const target = element.current;
    const listener = (event: CustomEvent<RunResult>): void => onResult?.(event.detail);
    target?.addEventListener('playpen-result', listener);
    return () => target?.removeEventListener('playpen-result', listener);
  }, [onResult]);

  const attributes = Object.entries(rest).flatMap(([name, value]) =>
    value === undefined ? [] : [[ATTRIBUTE_NAMES[name] ?? name, attributeText(value)]],
  );
  return createElement(
    'js-playpen',
    { ...(Object.fromEntries(attributes) as object), style, ref: element },
    <pre>
      <code>{code}</code>
    </pre>,
    Object.entries({ html, css, setup, checks, solution }).map(
      ([slot, text]) =>
        text !== undefined && (
          <pre key={slot} slot={slot} hidden>
            {text}
          </pre>
        ),
    ),
    Object.entries(files).map(([name, text]) => (
      <pre key={name} slot="file" data-name={name} hidden>
        {text}
      </pre>
    )),
  );
});

export type { PlaypenElement, RunResult };
