// The frame's entry point: takes the host's commands and keeps one session for each run.
import { expose, transfer, wrap } from 'comlink';
import type { Command, Report } from '../protocol.ts';
import type { FrameMain } from './boot.ts';
import { InstalledPacks } from './pack.ts';
import type { RealmSource } from './realms.ts';
import { Session } from './session/session.ts';
import { openWorkers } from './workers.ts';

const main: FrameMain = async (boot, [commandPort, reportPort]) => {
  const report = wrap<Report>(reportPort as MessagePort);
  const sessions = new Map<number, Session>();
  const packs = new InstalledPacks();
  let realms: RealmSource | undefined = boot.env === 'worker' ? await openWorkers() : undefined;

  function obey(command: Command): void {
    if (command.type === 'ping') return;
    if (command.type === 'install') return packs.install(command.name, command.source);
    const { run } = command;
    const session = sessions.get(run);
    switch (command.type) {
      case 'start': {
        realms ??= packs.all.find(([, pack]) => pack.openRealms)?.[1].openRealms?.() as RealmSource;
        const started = new Session(
          command.job,
          realms,
          packs,
          (events) =>
            void report(
              run,
              transfer(
                events,
                events.flatMap((event) => (event.type === 'signals' ? event.port : [])),
              ),
            ),
          () => sessions.delete(run),
        );
        sessions.set(run, started);
        return void started.start();
      }
      case 'follow':
        return session?.follow(command.followUp, command.busyMs);
      case 'answer':
        return void session?.answer(command.answer);
      case 'return':
        return session?.hostReturned(command.id, command.outcome);
      case 'stop':
        return session?.stop();
    }
  }

  expose(obey, commandPort as MessagePort);
};

export default main;
