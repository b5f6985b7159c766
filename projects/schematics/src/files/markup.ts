/** A template with spaces in place of its comments, so that positions stay the same. */
export function blankComments(markup: string): string {
  return markup.replace(/<!--.*?(-->|$)/gs, (comment) => ' '.repeat(comment.length));
}
