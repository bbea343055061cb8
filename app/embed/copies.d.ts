declare module '*/lazy.ts?copy' {
  export const lazy: typeof import('../runner/loading/lazy.ts').lazy;
}
