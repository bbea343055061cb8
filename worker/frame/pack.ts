// What a pack is: one feature of the sandbox, which the host sends only for the runs that need it.
import type { Command, Explanation, FrameEvent, Job, LibraryName, PackName, RunError } from '../protocol.ts';
import type { CompiledSource, ErrorMessage, PageContent, Step } from '../wire/messages.ts';
import type { Pass } from './compile/pass.ts';
import type { CompileOptions, Program } from './compile/program.ts';
import { Libraries } from './libraries.ts';
import type { RealmSource } from './realms.ts';

/** What a source is to its run. A `suite` runs after the snippet, and tests it. */
export type Role = 'setup' | 'main' | 'file' | 'suite' | 'follow-up';

/** Passes run in this order, so an earlier one's wraps end up inside a later one's. */
export const PHASES = ['read', 'observe', 'guard', 'link', 'linked'] as const;
/** The frame's own passes come between those and this last one. */
export type Phase = (typeof PHASES)[number] | 'outermost';

/** What a pack may do to its run's realm. */
export interface SessionControls {
  /** Lets go of a realm that has halted itself. */
  suspend(): void;
  /** Sends every step so far to a new realm. */
  startAgain(): void;
  /** Does the work once, however many realms ask under this id, and replies with its outcome. */
  runErrand(id: number, work: () => Promise<unknown>): void;
}

/** A run, as a pack sees it. */
export interface Build {
  session: SessionControls;
  job: Job;
  program: Program;
  translatorFor(role: Role, file: string | undefined): CompileOptions['translate'];
  compile(source: string, role: Role, options?: Partial<CompileOptions>): Promise<CompiledSource>;
  /** A library's script, from the host if need be. */
  library(name: LibraryName): Promise<string>;
  /** Tells the host. */
  report(event: FrameEvent): void;
}

/** What a pack does for one run. `Message` is what its part in the realm sends it. */
export interface PackRun<Message = never> {
  /** Called before anything is compiled. */
  prepare?(): Promise<void>;
  /** What turns a file into JavaScript, if it is this pack's to turn. */
  translatorFor?(role: Role, file: string | undefined): CompileOptions['translate'];
  passes?: Partial<Record<Phase, (role: Role, file: string | undefined) => Pass | undefined>>;
  analyzeScopes?: CompileOptions['analyzeScopes'];
  /** What its realm is to show. */
  page?: PageContent;
  /** Whether it will run code in the snippet's scope afterwards. */
  needsScope?: boolean;
  /** Source to run before the snippet, in the same scope. */
  preamble?(): Promise<CompiledSource[]>;
  /** Called once a step's own sources are compiled. */
  extend?(step: Step, isFirst: boolean): void | Promise<void>;
  /** Called when no pack will add to the step's sources; what those import can now be compiled. */
  finish?(step: Step): void | Promise<void>;
  /** Called last, when everything has been compiled. */
  seal?(step: Step, isFirst: boolean): void;
  receive?(message: Message): void;
  noteLoop?(site: number, isEntered: boolean): void;
  /** Says where a run that had to be halted was stuck. */
  explainHalt?(isBusy: boolean): Explanation | undefined;
  /** Says where a run is sure to get stuck, if it gets there. */
  foreseeHalt?(): Explanation | undefined;
  /** Hears the host's commands that the session has no use for. */
  obey?(command: Command): void;
  /** The run is over. */
  release?(): void;
}

/** An error, and what is known of how it came about. */
export interface Failure {
  error: RunError;
  /** Absent when the source could not be compiled. */
  raw?: ErrorMessage;
  /** The last origin to which a request was refused. */
  refusedOrigin?: string;
}

export interface Pack<Message = never> {
  begin(build: Build): PackRun<Message>;
  explain?(failure: Failure, job: Job, program: Program): Explanation | undefined;
  /** For a pack that brings a realm of its own. */
  openRealms?(): RealmSource;
}

/** Sorted by name, so that nothing depends on which arrived first. */
export class InstalledPacks {
  readonly libraries = new Libraries();
  readonly #packs: [PackName, Pack<unknown>][] = [];

  get all(): readonly [PackName, Pack<unknown>][] {
    return this.#packs;
  }

  install(name: PackName, source: string): void {
    this.#packs.push([name, Function(`${source};return exported`)() as Pack<unknown>]);
    this.#packs.sort(([a], [b]) => (a < b ? -1 : 1));
  }
}
