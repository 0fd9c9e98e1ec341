// Names and messages can come from strangers' files, and control characters would drive the terminal.
const CONTROL_CHARACTERS = /[^\P{Cc}\n\t]/gu;

export const printable = (text: string): string => text.replace(CONTROL_CHARACTERS, '\uFFFD');

/** Prints a command's answer: one JSON value, or the text for people. */
export function printAnswer(json: boolean | undefined, value: unknown, describe: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(value) : printable(describe())}\n`);
}
