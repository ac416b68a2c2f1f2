import { escapeMarkup } from "../summary.js";

/** HTML that is safe to put on the page. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === false || content === undefined) return "";
  return typeof content === "object" ? content.map(render).join("") : escapeMarkup(`${content}`);
}

/** A template whose values are escaped, unless they are markup already. Text from adapters and vectors stays text. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((text, part, i) => text + render(values[i - 1]) + part));
}
