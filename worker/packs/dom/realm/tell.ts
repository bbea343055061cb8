import { send } from '../../../realm/link.ts';
import type { FromRealm } from '../../../wire/messages.ts';
import type { PageMessage } from '../wire.ts';

export const forFrame = (message: PageMessage): FromRealm => ({ type: 'pack', pack: 'dom', message });

export const tell = (message: PageMessage): void => send(forFrame(message));
