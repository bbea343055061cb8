// The rules for an error in a text that parsed, in order of priority.
import { type Diagnostic, firstOf } from '../../../../analysis/diagnostic.ts';
import { badImport } from './bindings/badImport.ts';
import { constantChanged } from './bindings/constantChanged.ts';
import { usedTooEarly } from './bindings/usedTooEarly.ts';
import { badJson } from './calls/badJson.ts';
import { notAConstructor } from './calls/notAConstructor.ts';
import { notAFunction } from './calls/notAFunction.ts';
import { notIterable } from './calls/notIterable.ts';
import { overflow } from './calls/overflow.ts';
import { withoutNew } from './calls/withoutNew.ts';
import { readOfNothing } from './nothing/readOfNothing.ts';
import type { Scene } from './scene.ts';
import { undeclaredName } from './scopes/undeclaredName.ts';

export const explainRun = (scene: Scene): Diagnostic | undefined =>
  firstOf(
    scene,
    undeclaredName,
    usedTooEarly,
    constantChanged,
    withoutNew,
    badJson,
    overflow,
    badImport,
    notIterable,
    notAFunction,
    notAConstructor,
    readOfNothing,
  );
