import { Function } from '../../../realm/intrinsics.ts';
import type { Extension } from '../../../realm/run/packServices.ts';
import type { FilesMessage, SiteData, WorkerSupport } from '../wire.ts';
import { serveFetch } from './fetch.ts';
import { siteOf } from './site.ts';
import { serveXhr } from './xhr.ts';

const files: Extension<SiteData, unknown, FilesMessage> = (services, data, tell) => {
  const site = Object.assign(services.site, siteOf(data, services, tell));
  services.widenWatch(['XMLHttpRequest', 'Request', 'Worker']);
  serveFetch(site, data);
  serveXhr(site);
  if (data.workers) (Function(`${data.workers};return exported`)() as WorkerSupport)(site, data, services);
};

export default files;
