import type { Import } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import { simpleName } from "../../manifest/keys.js";
import { namesIn } from "./names.js";

/** Gives each export of the runtime one local name, and finds those names again in code. */
export class Imports {
  private readonly byLocal = new Map<string, Import>();

  /** `$divideInt` for a helper, `$Random` for a class, `Math$sin` for a static member. */
  local(module: string, name: string): string {
    const owner = module.slice("strictfp/".length);
    const isMember = owner.includes("/") && MANIFEST.classes[owner]?.export !== name;
    const local = `${isMember ? simpleName(owner) : ""}$${name.replaceAll("$", "_")}`;
    if (!this.byLocal.has(local)) this.byLocal.set(local, { module, name, local });
    return local;
  }

  usedIn(code: string): Import[] {
    return [...namesIn(code)].sort().flatMap((name) => this.byLocal.get(name) ?? []);
  }
}
