import { hooks } from '../../../realm/run/execute.ts';
import type { ImportHooks, RealmHooks } from '../../../wire/hooks.ts';
import type { PageHooks } from '../wire.ts';

export const pageHooks = hooks as RealmHooks & PageHooks & Partial<ImportHooks>;
