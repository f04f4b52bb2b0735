/** The version of the tables and of the text in them (docs/reference/stored-formats.md). */
export const FORMAT = 1;

export function checkFormat(found: number, where: string): void {
  if (found === FORMAT) return;
  throw new Error(
    `sealhook: the inbox in ${where} has format ${found}, and this release reads only format ${FORMAT}. Upgrade sealhook.`,
  );
}
