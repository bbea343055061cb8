// The one component behind the playground page, the element and the React export.
import { keepFocusIn } from '../ui/input/focusKeeper.ts';
import { useMember } from '../ui/useStore.ts';
import type { Command } from '../ui/menu/command.ts';
import { layoutCommands } from './layout/commands.ts';
import { useLayout } from './layout/useLayout.ts';
import { solutionNameOf } from './model/solution.ts';
import { MissingParts } from './MissingParts.tsx';
import { getReadyOnScreen } from './model/readiness.ts';
import { useModel } from './model/useModel.ts';
import { annotationsFor } from './results/annotations.ts';
import { marksOnShow } from './results/marks.ts';
import { type CSSProperties, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { Editor } from '../editor/Editor.tsx';
import type { Doc, Metrics, Surroundings } from '../editor/types.ts';
import { openMenu } from '../ui/menu/menu.ts';
import { editorCommands } from './toolbar/menuCommands.ts';
import { NoticeBar } from '../ui/NoticeBar.tsx';
import { Printout } from './Printout.tsx';
import { Results } from './results/Results.tsx';
import { formatCommand, obeyShortcuts } from './toolbar/shortcuts.ts';
import { docsOf, runOptionsFor, setupSources } from './model/snippet.ts';
import { useScaledMetrics } from './styles/textScale.ts';
import { titleOf } from './toolbar/Tabs.tsx';
import { Toolbar, type ToolbarProps } from './toolbar/Toolbar.tsx';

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
  useEffect(() => keepFocusIn(frame.current?.getRootNode() as ShadowRoot), []);
  useEffect(() => getReadyOnScreen(frame.current as HTMLElement, model), [model]);
  // The playground is the whole page.
  useEffect(
    () => obeyShortcuts(layout === 'split' ? window : (frame.current as HTMLElement), model),
    [layout, model],
  );

  useLayout(frame, model.layout, layout === 'block');

  useModel(model);
  const { fillsWindow } = model.layout.get();
  const { say, lintOff } = model.get();
  const { tab, jump, roles } = model.code.get();
  const { notice } = model.notices.get();
  const { step } = model.stepping.get();
  const ranTexts = useMember(model.runs, 'ranTexts');
  const errors = useMember(model.runs, 'errors');
  const leaks = useMember(model.runs, 'leaks');
  const values = useMember(model.runs, 'values');
  const result = useMember(model.runs, 'result');
  const isOutdated = useMember(model.runs, 'isOutdated');
  const texts = model.shownTexts;
  const settings = model.settings;
  // A hidden tab shows while a stack trace or the step view is in it.
  const docs = docsOf(texts, settings.language).filter(
    ({ name }) => name === tab || !roles.hidden.includes(name),
  );
  const doc = docs.find(({ name }) => name === tab) as Doc;
  const isTabAsRun = ranTexts?.[tab] === doc.text;
  const marks = useMemo(
    () => (isTabAsRun ? marksOnShow(model, { tab, step, say, errors, leaks }) : []),
    [isTabAsRun, tab, errors, leaks, say, model, step],
  );

  const hasValues = model.isAsRun && !isOutdated && tab === 'main' && !step;
  const annotations = useMemo(
    () => (hasValues ? annotationsFor(values, result?.output ?? []) : []),
    [hasValues, values, result],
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
  const style = {
    '--size': `${metrics.fontSize}px`,
    '--line': `${metrics.lineHeight}px`,
    '--pad': `${metrics.padding}px`,
    '--text-scale': metrics.scale,
    // While stepping, the editor keeps one height for all its tabs, so that the controls under it stand still.
    '--lines': Math.max(...(step ? docs : [doc]).map(({ text }) => text.split('\n').length)),
  } as CSSProperties;
  const classes = [
    layout,
    (caption || fillsWindow) && 'captioned',
    docs.length > 1 && 'tabbed',
    step && 'stepping',
    model.layout.isBeside && 'beside',
    fillsWindow && 'filling',
  ];
  const commands = (): Command[] => [
    ...props.commands(),
    ...(layout === 'block' ? layoutCommands(model) : []),
  ];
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
      <Toolbar {...props} docs={docs} commands={commands} />
      <Editor
        doc={{ ...doc, name: model.isSolutionInEditor ? solutionNameOf(tab) : tab }}
        document={model.document}
        docs={docsOf(model.code.get().texts, settings.language)}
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
        onChange={(text) => model.code.edit(tab, text)}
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
        {model.solution.get().isShown && (
          <NoticeBar
            text={say('viewingSolution')}
            actions={[{ label: say('hideSolution'), act: () => model.toggleSolution() }]}
          />
        )}
        {notice && <NoticeBar {...notice} />}
        <MissingParts model={model} frame={frame} />
      </div>
      {children}
      <Results model={model} say={say} previewHeight={settings.previewHeight} />
    </div>
  );
}
