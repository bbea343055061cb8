// What a run has found so far. One fold serves the result that the API gives and the view that a reader sees.
import { LIMITS } from '../../../worker/protocol/limits.ts';
import type { RunEvent } from '../../../worker/protocol/messages.ts';
import type { Check, InlineValue, Leak, RunError } from '../../../worker/protocol/results.ts';

const MAX_BLOCKED = 20;

export interface Findings {
  errors: RunError[];
  leaks: Leak[];
  blocked: string[];
  missing: string[];
  /** Null until the code writes to it. */
  storage: Record<string, string> | null;
  /** In order of their lines. */
  values: InlineValue[];
  checks: Check[];
  skippedChecks: string[];
}

export const NO_FINDINGS: Findings = {
  errors: [],
  leaks: [],
  blocked: [],
  missing: [],
  storage: null,
  values: [],
  checks: [],
  skippedChecks: [],
};

/** The lists that an event changes, capped; or null for an event that is past a cap or tells nothing new. */
export function foldEvent(found: Findings, event: RunEvent): Partial<Findings> | null {
  const { errors, leaks, blocked, missing, checks } = found;
  switch (event.type) {
    case 'error':
      return errors.length < LIMITS.errors ? { errors: [...errors, event.error] } : null;
    case 'leak': {
      const at = leaks.findIndex(({ name }) => name === event.leak.name);
      const known = leaks[at];
      if (!known) return leaks.length < LIMITS.leaks ? { leaks: [...leaks, event.leak] } : null;
      return known.kind === event.leak.kind && known.line !== undefined
        ? null
        : { leaks: leaks.with(at, event.leak) };
    }
    case 'restored':
      return { leaks: leaks.filter(({ name }) => name !== event.name) };
    case 'blocked':
      return blocked.length < MAX_BLOCKED ? { blocked: [...new Set([...blocked, event.origin])] } : null;
    case 'missing':
      return missing.length < LIMITS.missingFiles
        ? { missing: [...new Set([...missing, event.path])] }
        : null;
    case 'storage':
      return { storage: event.storage };
    case 'plan': {
      const message = 'The run ended before this check did.';
      return {
        checks: event.names.map((name) => ({ name, passed: false, message })),
        skippedChecks: event.skipped,
      };
    }
    case 'check':
      return event.index < checks.length ? { checks: checks.with(event.index, event.check) } : null;
    case 'values': {
      const byLine = new Map([...found.values, ...event.values].map((value) => [value.line, value]));
      return { values: [...byLine.values()].slice(0, LIMITS.values).sort((a, b) => a.line - b.line) };
    }
    default:
      return {};
  }
}
