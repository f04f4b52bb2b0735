/** A file's text, which the build copies in unchanged. */
declare module '*?raw' {
  const text: string;
  export default text;
}

/** The text of one script for the browser, which the build makes from a file and all that it imports. */
declare module '*?bundle' {
  const text: string;
  export default text;
}
