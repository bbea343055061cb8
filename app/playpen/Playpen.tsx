// The one component behind the playground page, the element and the React export.
import { type CSSProperties, type ReactNode, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { Editor } from '../editor/Editor.tsx';
import type { Doc, Metrics, Surroundings } from '../editor/types.ts';
import { Actions } from './Actions.tsx';
import type { Command } from './command.ts';
import { MissingExtras } from './MissingExtras.tsx';
import type { PlaypenModel } from './model.ts';
import { NoticeBar } from './NoticeBar.tsx';
import { Printout } from './Printout.tsx';
import { Results } from './Results.tsx';
import { formatCommand, obeyShortcuts } from './shortcuts.ts';
import { docsOf, runOptionsFor, setupSources } from './snippet.ts';
import { Tabs, titleOf } from './Tabs.tsx';
import { useScaledMetrics } from './textScale.ts';
import { useExtras } from './useExtras.ts';

interface Props {
  model: PlaypenModel;
  /** `block` sits in a page's text and grows with its code; `split` fills its container. */
  layout: 'block' | 'split';
  metrics: Metrics;
  /** The reader's text size when the metrics were chosen. */
  textScale: number;
  /** A title, which gets a bar of its own for the toolbar to sit in. */
  caption?: string;
  /** More for the toolbar. */
  commands(): Command[];
  onRenameTab?(name: string): void;
  /** Goes beside the tabs. */
  children?: ReactNode;
  /** Goes between the code and the results. */
  divider?: ReactNode;
}

export function Playpen(props: Props): ReactNode {
  const { model, layout, caption, commands, onRenameTab, children, divider } = props;
  const frame = useRef<HTMLDivElement>(null);
  const ruler = useRef<HTMLSpanElement>(null);
  const metrics = useScaledMetrics(props.metrics, props.textScale, ruler);
  const extras = useExtras();
  useEffect(() => extras?.keepToolbarBelowHeader(frame.current as HTMLElement), [extras]);
  useEffect(() => extras?.keepFocusIn(frame.current?.getRootNode() as ShadowRoot), [extras]);
  useEffect(() => extras?.getReadyOnScreen(frame.current as HTMLElement, model), [extras, model]);
  // The playground is the whole page.
  useEffect(
    () => obeyShortcuts(layout === 'split' ? window : (frame.current as HTMLElement), model),
    [layout, model],
  );

  const { tab, jump, ranTexts, notice, flash, say, showsSolution, lintOff, step } = useSyncExternalStore(
    model.subscribe,
    model.get,
  );
  const errors = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().errors);
  const leaks = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().leaks);
  const values = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().values);
  const result = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().result);
  const texts = model.shownTexts;
  const settings = model.settings;
  const docs = docsOf(texts, settings.language);
  const doc = docs.find(({ name }) => name === tab) as Doc;
  const isAsRun = ranTexts?.[tab] === doc.text;
  const marks = useMemo(
    () => (isAsRun && extras?.marksOnShow(model, { tab, step, say, errors, leaks })) || [],
    [isAsRun, extras, tab, errors, leaks, say, model, step],
  );

  const hasValues = isAsRun && tab === 'main' && !step;
  const annotations = useMemo(
    () => (hasValues && extras?.annotationsFor(values, result?.output ?? [])) || [],
    [hasValues, extras, values, result],
  );

  const { env = 'worker', strict = true, globals = {}, files = {} } = runOptionsFor(texts, settings);
  const surroundings: Surroundings = {
    env,
    strict,
    setup: setupSources(settings).join('\n'),
    globals,
    files,
    lintOff,
  };
  const Missing = extras?.MissingParts ?? MissingExtras;
  const style = {
    '--size': `${metrics.fontSize}px`,
    '--line': `${metrics.lineHeight}px`,
    '--pad': `${metrics.padding}px`,
    '--text-scale': metrics.scale,
  } as CSSProperties;

  return (
    <div
      className={`playpen ${layout}${caption ? ' captioned' : ''}${step ? ' stepping' : ''}`}
      part="frame"
      data-tab={tab}
      style={style}
      ref={frame}
    >
      <span className="ruler" ref={ruler} />
      {layout === 'block' && !caption && <span className="toolbar-backing" />}
      <div className="toolbar" part="toolbar">
        {caption && (
          <span className="caption" part="caption">
            {caption}
          </span>
        )}
        {docs.length > 1 && (
          <Tabs
            docs={docs}
            current={tab}
            say={say}
            onSelect={(name) =>
              extras
                ? extras.switchTabInPlace(frame.current as HTMLElement, model, name)
                : model.set({ tab: name })
            }
            onRename={onRenameTab}
          />
        )}
        {children}
        <Actions
          model={model}
          text={doc.text}
          hasChecks={settings.checks !== undefined}
          commands={commands()}
        />
        <span className="flash" aria-live="polite">
          {flash}
        </span>
      </div>
      <Editor
        doc={{ ...doc, name: model.shownName }}
        document={model.document}
        docs={docsOf(model.get().texts, settings.language)}
        label={say('editor', { name: titleOf(doc, say) })}
        tabHint={say('tabHint')}
        readOnly={!model.isEditable}
        marks={marks}
        annotations={annotations}
        reasonFor={({ rule, values, english }) => say(`lint-${rule}`, values, english)}
        jump={jump}
        metrics={metrics}
        surroundings={surroundings}
        fills={layout === 'split'}
        onChange={(text) => model.edit(tab, text)}
        onTravel={(direction) => model.travel(direction)}
        onMenu={(editing, at) =>
          extras?.openMenu(
            editing.input,
            [...extras.editorCommands(model, editing), formatCommand(model)],
            at,
          )
        }
      />
      <Printout docs={docs} say={say} />
      {showsSolution && (
        <div className="notice" part="notice" role="alert">
          {say('viewingSolution')}
        </div>
      )}
      {notice && <NoticeBar {...notice} />}
      <Missing model={model} frame={frame} />
      {divider}
      <Results model={model} say={say} previewHeight={settings.previewHeight} />
    </div>
  );
}
