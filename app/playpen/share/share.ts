// Share links: `#v1.` and then the workspace as JSON, deflated (zlib, whose checksum shows damage), in base64url.
// Any link may end in `&step=` and the number of a step, counted from 1.
import { LIMITS } from '../../../worker/protocol/limits.ts';
import { MAX_TABS, type Shared, type Workspace, readWorkspace } from './workspace.ts';

const VERSION = 1;
/** Room for a source at the limit and for JSON's escapes. */
const MAX_INFLATED_BYTES = LIMITS.sourceBytes * 3;

const MAX_NAME_CHARS = 1000;

const DAMAGED = 'This link is damaged: it may have been cut short when it was copied.';
const TOO_LARGE = 'holds more than 1 MB, which is the limit for a link.';

export const isShareFragment = (fragment: string): boolean => /^#v\d/.test(fragment);

export const withStep = (fragment: string, index: number | undefined): string =>
  index === undefined ? fragment : `${fragment}&step=${index + 1}`;

export function withoutStep(hash: string): { fragment: string; index: number | undefined } {
  const [, fragment = hash, step] = /^(.*)&step=([1-9]\d{0,6})$/.exec(hash) ?? [];
  return { fragment, index: step === undefined ? undefined : Number(step) - 1 };
}

/** The limit that a workspace is over, as the end of a sentence. */
function excessOf({ texts }: Workspace): string | undefined {
  const names = Object.keys(texts);
  if (names.length > MAX_TABS)
    return `has ${names.length} tabs, and a link can hold no more than ${MAX_TABS}.`;
  if (names.some(({ length }) => length > MAX_NAME_CHARS))
    return `has a file whose name is longer than ${MAX_NAME_CHARS} characters.`;
  return new Blob(Object.values(texts)).size > LIMITS.sourceBytes ? TOO_LARGE : undefined;
}

/** Of the workspace, only what a link can hold goes in. `leftOut` names the assets that cannot. */
export async function encodeShare(
  { texts, strict, timeoutMs, language }: Workspace,
  leftOut: string[] = [],
): Promise<string> {
  const workspace: Shared = { texts, strict, timeoutMs, language, ...(leftOut.length > 0 && { leftOut }) };
  const json = new Blob([JSON.stringify(workspace)]);
  const excess = json.size > MAX_INFLATED_BYTES ? TOO_LARGE : excessOf(workspace);
  if (excess) throw new RangeError(`No link was made. This code ${excess}`);
  const bytes = new Uint8Array(
    await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer(),
  );
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Null once the output passes the cap. Fed in small pieces, since each is inflated whole. */
async function inflate(binary: string): Promise<string | null> {
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= binary.length) return controller.close();
      controller.enqueue(
        Uint8Array.from(binary.slice(offset, (offset += 1024)), (char) => char.charCodeAt(0)),
      );
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let size = 0; size <= MAX_INFLATED_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    size += value.length;
    text += decoder.decode(value, { stream: true });
  }
  await reader.cancel();
  return null;
}

function readShared(data: unknown): Shared | null {
  const workspace = readWorkspace(data);
  const { leftOut } = Object(data) as Record<string, unknown>;
  if (!workspace || !Array.isArray(leftOut)) return workspace;
  const names = leftOut.filter((name) => typeof name === 'string').slice(0, LIMITS.files);
  return { ...workspace, leftOut: names.map((name) => name.slice(0, MAX_NAME_CHARS)) };
}

/** Rejects with a message for the reader. */
export async function decodeShare(fragment: string): Promise<Shared> {
  const [, version, payload] = /^#v(\d+)\.([\w-]+)$/.exec(fragment) ?? [];
  if (!payload) throw new Error(DAMAGED);
  if (Number(version) !== VERSION)
    throw new Error(`This link is in format ${version}, which this version of Playpen cannot read.`);
  let json: string | null;
  let workspace: Shared | null;
  try {
    json = await inflate(atob(payload.replaceAll('-', '+').replaceAll('_', '/')));
    workspace = json === null ? null : readShared(JSON.parse(json));
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  if (json === null) throw new RangeError(`This link ${TOO_LARGE}`);
  if (!workspace) throw new Error(DAMAGED);
  const excess = excessOf(workspace);
  if (excess) throw new RangeError(`This link ${excess}`);
  return workspace;
}
