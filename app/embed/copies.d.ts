declare module '*/lazy.ts?copy' {
  export const lazy: typeof import('../runner/lazy.ts').lazy;
}
