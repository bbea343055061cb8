// What is different from one moment to the next.
import type { Moment, MomentScope, MomentValue } from '../runner/index.ts';

export interface Changes {
  /** By the scope's id and the name, or the object's id and the key. */
  variables: Map<string, { name: string; value: MomentValue }>;
  properties: Set<string>;
  /** Those whose members or label have changed. */
  objects: Set<string>;
}

export const keyFor = (owner: number | string, name: string): string => `${owner} ${name}`;

const isSame = (a: MomentValue | undefined, b: MomentValue): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

/** The innermost first. */
const scopesOf = ({ stack, paused, objects, left }: Moment): Set<MomentScope> =>
  new Set(
    [{ scopes: left }, ...stack.slice(0, 20), ...paused, ...Object.values(objects)].flatMap(
      ({ scopes = [] }) => scopes,
    ),
  );

export function changesBetween(before: Moment | undefined, now: Moment): Changes {
  const changes: Changes = { variables: new Map(), properties: new Set(), objects: new Set() };
  if (!before) return changes;
  const earlier = new Map([...scopesOf(before)].map((scope) => [scope.id, scope]));
  const isSameCall = before.frame === now.frame;
  for (const scope of scopesOf(now)) {
    // A lap's new scope takes over from the last one's.
    const isNew =
      !earlier.has(scope.id) && now.stack[0]?.scopes.slice(0, now.stack[0].ownScopes).includes(scope);
    const lastLap =
      isNew && isSameCall && now.kind === 'statement'
        ? before.stack[0]?.scopes.find(({ template }) => template === scope.template)
        : undefined;
    const old = earlier.get(scope.id) ?? lastLap;
    if (!old && !(isNew && scope.kind === 'block' && now.kind !== 'resume')) continue;
    scope.variables.forEach(({ name, value }, at) => {
      if (!('uninitialized' in value) && !isSame(old?.variables[at]?.value, value))
        changes.variables.set(keyFor(scope.id, name), { name, value });
    });
  }
  for (const [id, { label, properties }] of Object.entries(now.objects)) {
    const old = before.objects[id];
    if (
      !old ||
      old.label === '…' ||
      (old.isCut && old.properties.length === 0) ||
      (now.objects[id]?.isCut && properties.length === 0)
    )
      continue;
    const oldValues = new Map(old.properties.map(({ key, value }) => [key, value]));
    const changed = properties.filter(({ key, value }) => !isSame(oldValues.get(key), value));
    for (const { key } of changed) changes.properties.add(keyFor(id, key));
    if (changed.length > 0 || label !== old.label || properties.length !== old.properties.length)
      changes.objects.add(id);
  }
  return changes;
}
