/** Users' names reach the terminal, so control characters in them are not passed on. */
export function printError(message: string): void {
  console.error(message.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD'));
}
