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
  extends Omit<Settings, 'setup' | 'inherited'>, Pick<RunOptions, 'html' | 'css'> {
  /** The author's code. */
  code?: string;
  src?: string;
  /** The address of a folder that is served, whose names `files` lists. */
  folder?: string;
  /** Texts by path; or, with `folder`, the names in it. */
  files?: Record<string, string> | string[];
  /** Names of tabs, such as 'html' or 'lib/draw.js', that run unseen. */
  hiddenFiles?: string[];
  readOnlyFiles?: string[];
  /** The tab that opens first. */
  active?: string;
  /** 'keep' makes the reader's `localStorage` last from run to run. */
  storage?: 'keep';
  setup?: string;
  solution?: string;
  /** The `id` of an earlier playpen to build on. */
  after?: string;
  /** 'page' builds on every playpen above it that says so too. */
  scope?: 'page';
  /** Takes the font, colours and corners of the page's `pre`. */
  blend?: boolean;
  /** Where there is room, the results stand beside the code. */
  sideBySide?: boolean;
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
  hiddenFiles: 'hidden-files',
  readOnlyFiles: 'readonly-files',
  sideBySide: 'side-by-side',
  timeoutMs: 'timeout-ms',
  busyMs: 'busy-ms',
  sandboxUrl: 'sandbox-url',
  previewHeight: 'preview-height',
};

function attributeText(name: string, value: unknown): string {
  // A file's name may have a space in it.
  if (Array.isArray(value) && !/files$/i.test(name)) return value.join(' ');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

export const Playpen = forwardRef(function Playpen(
  props: PlaypenProps,
  ref: Ref<PlaypenElement>,
): ReactElement {
  const { code, html, css, setup, checks, solution, files = {}, style, onResult, ...rest } = props;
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

  const isListed = Array.isArray(files);
  // With no block for it, a snippet that is not given has no tab.
  const hasBlock = code !== undefined || (rest.folder ?? rest.active) === undefined;
  const attributes = Object.entries({ ...rest, files: isListed ? files : undefined }).flatMap(
    ([name, value]) =>
      value === undefined ? [] : [[ATTRIBUTE_NAMES[name] ?? name, attributeText(name, value)]],
  );
  return createElement(
    'js-playpen',
    { ...(Object.fromEntries(attributes) as object), style, ref: element },
    hasBlock && (
      <pre>
        <code>{code}</code>
      </pre>
    ),
    Object.entries({ html, css, setup, checks, solution }).map(
      ([slot, text]) =>
        text !== undefined && (
          <pre key={slot} slot={slot} hidden>
            {text}
          </pre>
        ),
    ),
    Object.entries(isListed ? {} : files).map(([name, text]) => (
      <pre key={name} slot="file" data-name={name} hidden>
        {text}
      </pre>
    )),
  );
});

export type { PlaypenElement, RunResult };
