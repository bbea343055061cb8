/** How tall the page wants its preview to be. */
export type PageMessage = { type: 'resize'; height: number };
