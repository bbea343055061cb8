import { readdirSync } from 'node:fs';

const folder = new URL('cases/', import.meta.url);

export const CASES = (
  await Promise.all(
    readdirSync(folder).map(async (file) =>
      Object.keys((await import(new URL(file, folder))).default).map((name) => ({ file, name })),
    ),
  )
).flat();
