// The one component behind the playground page, the element and the React export.
import { type CSSProperties, type ReactNode, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { Editor } from '../editor/Editor.tsx';
import type { Doc, Metrics, Surroundings } from '../editor/types.ts';
import { openMenu } from './menu.ts';
import { editorCommands } from './menuCommands.ts';
import { MissingExtras } from './MissingExtras.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { Printout } from './Printout.tsx';
import { Results } from './Results.tsx';
import { formatCommand, obeyShortcuts } from './shortcuts.ts';
import { docsOf, runOptionsFor, setupSources } from './snippet.ts';
import { useScaledMetrics } from './textScale.ts';
import { titleOf } from './toolbar/Tabs.tsx';
import { Toolbar, type ToolbarProps } from './toolbar/Toolbar.tsx';
import { useExtras } from './useExtras.ts';

interface Props extends ToolbarProps {
  /** `block` sits in a page's text and grows with its code; `split` fills its container. */
  layout: 'block' | 'split';
  metrics: Metrics;
  /** The reader's text size when the metrics were chosen. */
  textScale: number;
  /** Goes between the code and the results. */
  children?: ReactNode;
}

export function Playpen(props: Props): ReactNode {
  const { model, layout, caption, children } = props;
  const frame = useRef<HTMLDivElement>(null);
  const ruler = useRef<HTMLSpanElement>(null);
  const metrics = useScaledMetrics(props.metrics, props.textScale, ruler);
  const extras = useExtras();
  useEffect(() => extras?.keepFocusIn(frame.current?.getRootNode() as ShadowRoot), [extras]);
  useEffect(() => extras?.getReadyOnScreen(frame.current as HTMLElement, model), [extras, model]);
  // The playground is the whole page.
  useEffect(
    () => obeyShortcuts(layout === 'split' ? window : (frame.current as HTMLElement), model),
    [layout, model],
  );

  const { tab, jump, ranTexts, notice, say, showsSolution, lintOff, step } = useSyncExternalStore(
    model.subscribe,
    model.get,
  );
  const errors = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().errors);
  const leaks = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().leaks);
  const values = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().values);
  const result = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().result);
  const isOutdated = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().isOutdated);
  const texts = model.shownTexts;
  const settings = model.settings;
  const docs = docsOf(texts, settings.language);
  const doc = docs.find(({ name }) => name === tab) as Doc;
  const isTabAsRun = ranTexts?.[tab] === doc.text;
  const marks = useMemo(
    () => (isTabAsRun && extras?.marksOnShow(model, { tab, step, say, errors, leaks })) || [],
    [isTabAsRun, extras, tab, errors, leaks, say, model, step],
  );

  const hasValues = model.isAsRun && !isOutdated && tab === 'main' && !step;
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
    // While stepping, the editor keeps one height for all its tabs, so that the controls under it stand still.
    '--lines': Math.max(...(step ? docs : [doc]).map(({ text }) => text.split('\n').length)),
  } as CSSProperties;
  const classes = [layout, caption && 'captioned', docs.length > 1 && 'tabbed', step && 'stepping'];
  const editorLabel = say('editor', { name: titleOf(doc, say) });

  return (
    <div
      className={`playpen ${classes.filter(Boolean).join(' ')}`}
      part="frame"
      data-tab={tab}
      style={style}
      ref={frame}
    >
      <span className="ruler" ref={ruler} />
      {layout === 'block' && !caption && <span className="toolbar-backing" />}
      <Toolbar {...props} docs={docs} />
      <Editor
        doc={{ ...doc, name: model.shownName }}
        document={model.document}
        docs={docsOf(model.get().texts, settings.language)}
        label={editorLabel}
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
        onMenu={(editing, point) =>
          openMenu(editing.input, [...editorCommands(model, editing), formatCommand(model)], {
            label: editorLabel,
            point,
          })
        }
      />
      <Printout docs={docs} say={say} />
      <div className="notices">
        {showsSolution && (
          <NoticeBar
            text={say('viewingSolution')}
            actions={[{ label: say('hideSolution'), act: () => model.toggleSolution() }]}
          />
        )}
        {notice && <NoticeBar {...notice} />}
        <Missing model={model} frame={frame} />
      </div>
      {children}
      <Results model={model} say={say} previewHeight={settings.previewHeight} />
    </div>
  );
}
