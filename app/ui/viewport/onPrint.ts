/** Tells when the page is laid out for paper, and when no longer. Engines differ in which signal they give. */
export function onPrint(listener: (isPrinting: boolean) => void): void {
  const media = matchMedia('print');
  media.addEventListener('change', () => listener(media.matches));
  addEventListener('beforeprint', () => listener(true));
  addEventListener('afterprint', () => listener(media.matches));
}
