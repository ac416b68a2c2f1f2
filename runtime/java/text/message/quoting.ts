// In the patterns of messages and choices, apostrophes enclose literal text, and two of them stand for one.

/** The characters that a pattern stands for, each with whether it is quoted. */
export function* charactersOf(pattern: string): Generator<[character: string, isQuoted: boolean]> {
  let isQuoted = false;
  for (let i = 0; i < pattern.length; i++) {
    if (pattern[i] !== "'") yield [pattern[i], isQuoted];
    else if (pattern[i + 1] === "'") yield [pattern[i++], isQuoted];
    else isQuoted = !isQuoted;
  }
}

/** The same pattern with every brace quoted. */
export function quoteBraces(pattern: string): string {
  const characters = [...charactersOf(pattern)];
  if (characters.every(([character, isQuoted]) => isQuoted || !"{}".includes(character))) return pattern;
  let text = "";
  let isOpen = false;
  for (const [character, isQuoted] of characters) {
    const needsQuote: boolean = character === "'" ? isOpen : isQuoted || "{}".includes(character);
    text += character === "'" || needsQuote !== isOpen ? `'${character}` : character;
    isOpen = needsQuote;
  }
  return isOpen ? `${text}'` : text;
}

/** A pattern for the plain text of a message. */
export function quoteText(text: string): string {
  return text.replaceAll("'", "''").replace(/\{[{']*/g, "'$&'");
}
