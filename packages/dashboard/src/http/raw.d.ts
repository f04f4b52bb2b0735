/** A file's text, which the build copies in unchanged. */
declare module '*?raw' {
  const text: string;
  export default text;
}
