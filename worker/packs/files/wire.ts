import type { FrameEvent } from '../../protocol/messages.ts';
import type { Site, SiteFile } from '../../realm/site.ts';

export interface Listed {
  name: string;
  /** Its content type. Empty for an asset whose name does not tell. */
  type: string;
  /** Absent for an asset. */
  text?: string;
}

export interface SiteData {
  byPath: Record<string, Listed>;
  /** What a relative address starts from. */
  base: string;
  hostUrl: string | null;
  allow: string[];
  /** The script of a `WorkerSupport`, where the source may start a worker. */
  workers?: string;
}

export type FilesMessage =
  /** An errand, whose reply is a `Reply`. */
  { type: 'read'; id: number; name: string } | Extract<FrameEvent, { type: 'missing' }>;

/** Null for a file, which the realm has already. */
export type Reply = Omit<SiteFile, 'isAsset'> | null;

/** What workers need of the realm. */
export interface WorkerServices {
  reportProblem(name: string, message: string, trace: { stack?: string }): void;
  hold(): () => void;
  setTimer(callback: () => void, ms: number): unknown;
}

export type WorkerSupport = (site: Site, data: SiteData, services: WorkerServices) => void;
