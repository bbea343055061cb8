// How much of anything may pass between the host page and the sandbox.

export const LIMITS = {
  sourceBytes: 1024 * 1024,
  /** Files and assets together. */
  files: 5000,
  assetBytes: 25 * 1024 * 1024,
  /** All the assets that one run uses. */
  allAssetBytes: 100 * 1024 * 1024,
  storageChars: 5_000_000,
  missingFiles: 50,
  entries: 10_000,
  outputChars: 5_000_000,
  /** Past so much output, an entry is its text alone, with no `parts`. */
  richChars: 500_000,
  errors: 100,
  leaks: 500,
  checks: 2000,
  values: 5000,
  stackFrames: 20,
  tableRows: 1000,
  tableColumns: 50,
  /** Levels of nesting in one snapshot. */
  valueDepth: 32,
} as const;

/** A preview's height in pixels. `room` is the window that a page starts with, and keeps if it depends on one. */
export const PREVIEW_HEIGHT = { least: 48, room: 320, most: 640 } as const;

/** What a game needs. A page with no origin can only be named by `*`. */
export const PREVIEW_FEATURES = 'fullscreen *; autoplay *; gamepad *';

/** How many nodes a page may gain without a pause. More take a browser longer to draw than a stretch may last. */
export const growthLimitFor = (busyMs: number): number => Math.max(150_000, busyMs * 50);
/** How many pictures and requests a page may ask for without a pause. More take a browser as long to call off. */
export const LOAD_LIMIT = 10_000;
