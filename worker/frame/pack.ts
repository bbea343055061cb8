// What a pack is: one feature of the sandbox, which the host sends only for the runs that need it.
import type { Job } from '../protocol/job.ts';
import type { Command, Fetched, FrameEvent } from '../protocol/messages.ts';
import type { LibraryName } from '../protocol/packs.ts';
import type { Explanation, RunError } from '../protocol/results.ts';
import type { CompiledSource, ErrorMessage, PageContent, RealmPart } from '../wire/messages.ts';
import type { Pass } from './compile/pass.ts';
import type { CompileOptions, Program } from './compile/program.ts';
import type { RealmSource } from './realms.ts';

/**
 * What a source is to its run. A `script` is a classic one of the page, and a `file` is a module. A `library` is a
 * module that is not the reader's. A `suite` runs after the snippet, and tests it.
 */
export type Role = 'setup' | 'script' | 'main' | 'file' | 'library' | 'suite' | 'follow-up';

/** Passes run in this order, so an earlier one's wraps end up inside a later one's. Within a phase, the order is that of `PACKS`. */
export const PHASES = [
  /** Looks at the source, and changes nothing. */
  'read',
  /** Passes the reader's own values through hooks. */
  'observe',
  /** Adds what can stop the code, around the observers too. */
  'guard',
  /** Turns imports and exports into calls, which changes what names stand for. */
  'link',
  /** Writes code that reads variables by name, now that it is known which are imports. */
  'linked',
] as const;
export type Phase = (typeof PHASES)[number];

/** What a pack may do to its run's realm. */
export interface SessionControls {
  /** Lets go of a realm that has halted itself. */
  suspend(): void;
  /** Sends every round so far to a new realm. */
  startAgain(): void;
  /** Does the work once, however many realms ask under this id, and replies with its outcome. */
  runErrand(id: number, work: () => Promise<unknown>): void;
  /** An asset by its name, or a module by its address. */
  fetchFromHost(name: string): Promise<Fetched>;
}

/** A run, as a pack sees it. */
export interface Build {
  session: SessionControls;
  job: Job;
  program: Program;
  /** What the realm is to show, if it is a page. */
  readonly page: PageContent | undefined;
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
  /** What its realm is to show. */
  page?: PageContent;
  /** Whether it will run code in the snippet's scope afterwards. */
  needsScope?: boolean;
  /** Source to run before the snippet, in the same scope. */
  preamble?(): Promise<CompiledSource[]>;
  /** Compiles sources of its own, once the snippet is compiled. */
  compileOwn?(): Promise<void>;
  /** Compiles what the round's sources import. By now no pack will add to those. */
  compileImports?(): Promise<void>;
  /** What to start in the realm before this round, if anything. By now all is compiled. */
  realmPart?(isFirst: boolean): RealmPart | undefined;
  receive?(message: Message): void;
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
