// The frame's entry point: takes the host's commands and keeps one session for each run.
import { expose, transfer, wrap } from 'comlink';
import type { Job } from '../protocol/job.ts';
import type { Command, FrameEvent, PackedEntry, Report } from '../protocol/messages.ts';
import type { FrameMain } from './boot.ts';
import { InstalledPacks } from './installedPacks.ts';
import type { RealmSource } from './realms.ts';
import { startSentinel } from './sentinel.ts';
import { Session } from './session/session.ts';
import { openWorkers } from './workers.ts';

const packed = (event: FrameEvent): FrameEvent | PackedEntry =>
  event.type === 'entry' && event.entry.parts ? { type: 'entry', entry: JSON.stringify(event.entry) } : event;

const main: FrameMain = async (boot, [commandPort, reportPort, sentinelPort]) => {
  const report = wrap<Report>(reportPort as MessagePort);
  const sessions = new Map<number, Session>();
  const packs = new InstalledPacks();
  let realms: RealmSource | undefined = boot.env === 'worker' ? await openWorkers() : undefined;
  if (realms && sentinelPort) startSentinel(sentinelPort);

  function start(run: number, job: Job): void {
    realms ??= packs.all.find(([, pack]) => pack.openRealms)?.[1].openRealms?.() as RealmSource;
    const session = new Session(job, realms, packs, (events) => {
      const ports = events.flatMap((event) => (event.type === 'signals' ? event.port : []));
      void report(run, transfer(events.map(packed), ports));
    });
    sessions.set(run, session);
    void session.start();
  }

  function obey(command: Command): void {
    if (command.type === 'ping') return;
    if (command.type === 'install') return packs.install(command.name, command.source);
    if (command.type === 'lend') return packs.libraries.add(command.name, command.source);
    const { run } = command;
    if (command.type === 'start') return start(run, command.job);
    sessions.get(run)?.obey(command);
    if (command.type === 'release') sessions.delete(run);
  }

  expose(obey, commandPort as MessagePort);
};

export default main;
