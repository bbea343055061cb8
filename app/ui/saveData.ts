/** Whether the reader has asked sites to spare their data. Nothing is then loaded before it is needed. */
export const savesData = (): boolean =>
  (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
