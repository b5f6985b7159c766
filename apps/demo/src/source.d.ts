/** An example's own source, imported `with { loader: 'text' }`. */
declare module '*?source' {
  const source: string;
  export default source;
}
