// A loop has a moment each time that it comes back to its head, and a scope for each lap.
import { recorderHook } from './recorderHook.ts';
import type { AnyNode } from 'acorn';
import type { NodeOf } from '../../../analysis/nodes.ts';
import type { Marker } from './marker.ts';

const MAX_CONDITION_CHARS = 40;

export function conditionOf({ context }: Marker, { start, end }: AnyNode): string {
  const text = context.tree.text.slice(start, end).replace(/\s+/g, ' ').replaceAll('`', "'");
  return text.length > MAX_CONDITION_CHARS ? `${text.slice(0, MAX_CONDITION_CHARS - 1)}…` : text;
}

/** `before` is an expression and a comma, or nothing. */
export function markTest(marker: Marker, test: AnyNode, before = ''): void {
  marker.show(test, 'tested');
  marker.context.rewrite.wrapExpression(
    test,
    `(${before}${marker.arrival(test, { condition: conditionOf(marker, test) })},`,
    ')',
  );
}

export function markFor(marker: Marker, loop: NodeOf<'ForStatement'>): void {
  const { context, scopes } = marker;
  const { rewrite } = context;
  const { init, test, update, body } = loop;
  const mark = scopes.markOf(loop);
  const declaration = init?.type === 'VariableDeclaration' ? init : undefined;
  // As one of the loop's own variables, the handle is copied for each lap with the rest. A `using` list takes no other.
  if (mark && declaration?.kind.endsWith('using'))
    rewrite.wrapStatement(
      marker.tree.withLabels(loop),
      `{const ${mark.handle}=${scopes.handleAt(loop)};`,
      '}',
    );
  else if (mark)
    rewrite.insert(declaration?.declarations[0]?.start ?? 0, ` ${mark.handle}=${mark.creation()},`);
  const hasLaps = mark !== undefined && declaration?.kind === 'let';
  const lap = hasLaps
    ? `${mark.handle}=${recorderHook(context, 'isOn')}&&${recorderHook(context, 'lap')}(${mark.handle},${mark.reader()}),`
    : '';

  if (test) markTest(marker, test, lap);
  if (update) rewrite.wrapExpression(update, `(${lap}${marker.arrival(update)},`, ')');
  const head = test ? '' : `${lap}${marker.arrival(loop, { parts: [] }, scopes.handleIn(loop))};`;
  const begun = hasLaps
    ? `${recorderHook(context, 'isOn')}&&${recorderHook(context, 'lapBegun')}(${mark.handle});`
    : '';
  if (head || begun) rewrite.wrapStatement(body, `{${head}${begun}`, '}');
}

export function markForEach(marker: Marker, loop: NodeOf<'ForInStatement' | 'ForOfStatement'>): void {
  const {
    context: { rewrite },
    scopes,
  } = marker;
  const back = marker.arrival(loop, { parts: [loop.left, null] });
  if (!('await' in loop && loop.await))
    return rewrite.wrapStatement(loop.body, `{${scopes.opening(loop)}`, `;${back}}`);
  const step = marker.step(loop, { parts: [] });
  marker.show(loop.right, 'mayAwait', step);
  rewrite.wrapStatement(
    loop.body,
    `{${marker.call('resumed')};${scopes.opening(loop)}try{`,
    `;${back}}finally{${marker.call('mayAwait', step)}}}`,
  );
}
