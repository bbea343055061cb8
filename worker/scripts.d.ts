/** The text of an entry point, bundled as one classic script. Its default export is `exported`. */
declare module 'script:*' {
  const text: string;
  export default text;
}
