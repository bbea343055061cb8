import type { Job } from '../../../worker/protocol/job.ts';
import { SITE_ORIGIN } from '../../../worker/protocol/site.ts';

/** The frame's content security policy, which its workers and its preview inherit. */
export function policyFor({ env, allow, imports }: Pick<Job, 'env' | 'allow' | 'imports'>): string {
  const origins = allow.join(' ');
  const sockets = allow.map((origin) => origin.replace(/^http/, 'ws')).join(' ');
  // A policy ignores a query, and takes a path that ends in a slash as a prefix.
  const modules = Object.values(imports).map((address) => {
    const { origin, pathname } = new URL(address);
    return origin + pathname.replace(/[;,']/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
  });
  const scripts = `${origins} ${modules.join(' ')}`;
  const forEnvironment =
    env === 'dom'
      ? [
          `script-src 'unsafe-eval' 'unsafe-inline' ${scripts}`,
          `style-src 'unsafe-inline' blob: ${origins}`,
          `img-src data: blob: ${origins}`,
          `media-src data: blob: ${origins}`,
        ]
      : [`script-src 'unsafe-eval' blob: data: ${scripts}`];
  return [
    "default-src 'none'",
    ...forEnvironment,
    `connect-src data: blob: ${origins} ${sockets}`,
    `font-src data: blob: ${origins}`,
    `worker-src blob: data: ${env === 'worker' ? scripts : ''}`,
    "form-action 'none'",
    `base-uri ${env === 'dom' ? SITE_ORIGIN : "'none'"}`,
  ].join('; ');
}
