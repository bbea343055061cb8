// Parts of the frame that the host sends only for the runs that need them.
import type { Pass } from '../compile/pass.ts';
import type { Program, UnitOptions } from '../compile/program.ts';
import type { Job, PackName } from '../protocol.ts';
import type { Step } from '../realm/messages.ts';
import type { RealmSource } from './realms.ts';

export type Role = 'setup' | 'main' | 'file' | 'checks' | 'follow-up';

/** A run's compiler, as a pack sees it. */
export interface Build {
  job: Job;
  program: Program;
  translatorFor(file: string | undefined): UnitOptions['translate'];
  compile(source: string, role: Role, options?: Partial<UnitOptions>): Step['units'][number];
}

/** What a pack does for one run. */
export interface PackRun {
  translate?: UnitOptions['translate'];
  pass?(role: Role, file: string | undefined): Pass | undefined;
  /** Source to run before the setup, and hidden like it. */
  hiddenUnits?(): Step['units'];
  /** Source to run before the snippet, in the same scope and with its output shown. */
  preamble?(): Step['units'];
  /** Called once a step's own units are compiled. */
  extend?(step: Step, isFirst: boolean): void;
  /** Called last, when no pack has more source to add. */
  finish?(step: Step): void;
  /** The names of the checks, as far as they can be told without running anything. */
  plan?(): string[];
}

export interface Pack {
  begin(build: Build): PackRun;
  openRealms?(): RealmSource;
}

export const packs = new Map<PackName, Pack>();

export function installPack(name: PackName, source: string): void {
  packs.set(name, Function(`${source};return exported`)() as Pack);
}
