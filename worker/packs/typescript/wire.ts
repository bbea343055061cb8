export type Compiled = { code: string; map: string } | { message: string; offset: number | undefined };

/** What the compiler's worker offers. `keepsImports` is for source whose imports later code may use, though it does not itself. */
export type Compile = (source: string, keepsImports: boolean) => Compiled;
