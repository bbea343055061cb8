// Makes a site of a run's files and assets.
import { lookup } from 'mrmime';
import siteScript from 'script:worker/packs/files/realm/main.ts';
import type { Build, Pack, PackRun } from '../../../frame/pack.ts';
import type { Job } from '../../../protocol/job.ts';
import { HOME_PATH, namesByPath } from '../../../protocol/site.ts';
import type { FilesMessage, Listed, Reply, SiteData } from '../wire.ts';

const REQUESTERS = ['fetch', 'Request', 'XMLHttpRequest', 'Worker'];
const READ_AS_TEXT = ['text/css', 'text/javascript'];

function listing({ files, assets, html, env }: Job): Record<string, Listed> {
  const listed = [...namesByPath([...Object.keys(files), ...assets])].map(
    ([path, name]): [string, Listed] => {
      const text = Object.hasOwn(files, name) ? files[name] : undefined;
      return [path, { name, text, type: lookup(path) ?? (text === undefined ? '' : 'text/plain') }];
    },
  );
  const hasOwnHome = listed.some(([path]) => path === HOME_PATH);
  if (env === 'dom' && (html || !hasOwnHome))
    listed.push([HOME_PATH, { name: 'html', type: 'text/html', text: html }]);
  return Object.fromEntries(listed);
}

function begin(build: Build): PackRun<FilesMessage> {
  const { job, program, session } = build;
  let workers: string | undefined;
  let isSent = false;

  async function read(name: string): Promise<Reply> {
    if (!job.assets.includes(name)) return null;
    const fetched = await session.fetchFromHost(name);
    if (!('blob' in fetched)) throw new TypeError('problem' in fetched ? fetched.problem : name);
    const type = lookup(name) ?? fetched.blob.type;
    const blob = fetched.blob.slice(0, undefined, type);
    return READ_AS_TEXT.includes(type) ? { blob, text: await blob.text() } : { blob };
  }

  return {
    async compileImports() {
      // A page's handlers, and the scripts that its code adds, are not compiled here.
      const texts = job.env === 'dom' ? [job.html, ...Object.values(job.files)] : Object.values(job.files);
      const mayStartOne = program.words.has('Worker') || texts.some((text) => text.includes('Worker('));
      if (mayStartOne && !isSent) workers = await build.library('workers');
    },
    realmPart() {
      // A file that is imported later has not been read yet.
      const hasFiles = Object.keys(job.files).length + job.assets.length > 0;
      const mayRequest = hasFiles || REQUESTERS.some((name) => program.words.has(name));
      if (isSent || !(mayRequest || job.env === 'dom')) return undefined;
      isSent = true;
      const { hostUrl, allow, visit } = job;
      const data: SiteData = { byPath: listing(job), base: visit.url, hostUrl, allow, workers };
      return { source: siteScript, data };
    },
    receive(message) {
      if (message.type === 'read') session.runErrand(message.id, () => read(message.name));
      else build.report(message);
    },
  };
}

const pack: Pack<FilesMessage> = { begin };

export default pack;
