import { requireNonNull } from "../../../../primitives/nulls.js";
import type { int } from "../../../../primitives/types.js";
import { IllegalArgumentException } from "../../../lang/IllegalArgumentException.js";
import { IllegalStateException } from "../../../lang/IllegalStateException.js";
import { IndexOutOfBoundsException } from "../../../lang/IndexOutOfBoundsException.js";
import { MatchResult } from "../MatchResult.js";
import type { Search } from "./Search.js";

/** The last match of a search. */
export class Found extends MatchResult {
  static override readonly className: string = "java.util.regex.Matcher$ImmutableMatchResult";

  declare protected readonly search: Search;

  constructor(search: Search) {
    super();
    this.search = search;
  }

  override start(group?: int | string | null): int {
    const index = this.indexOf(group);
    return group === undefined ? this.search.start : this.search.slots[2 * index];
  }

  override end(group?: int | string | null): int {
    const index = this.indexOf(group);
    return group === undefined ? this.search.end : this.search.slots[2 * index + 1];
  }

  override group(group?: int | string | null): string | null {
    return this.search.group(this.indexOf(group));
  }

  override groupCount(): int {
    return this.search.program.groupCount;
  }

  override hasMatch(): boolean {
    return this.search.start >= 0;
  }

  protected checkMatch(): void {
    if (!this.hasMatch()) throw new IllegalStateException("No match found");
  }

  protected indexOf(group: int | string | null = 0): int {
    const index =
      typeof group === "number" ? group : this.search.program.groupNames.get(requireNonNull(group, "Group name"));
    if (index === undefined) throw new IllegalArgumentException(`No group with name <${group}>`);
    this.checkMatch();
    if (index < 0 || index > this.groupCount()) throw new IndexOutOfBoundsException(`No group ${index}`);
    return index;
  }
}
