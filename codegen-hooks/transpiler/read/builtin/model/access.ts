// Who inherits a member, and who may use it (JLS 6.6 and 8.2). Both decide what a name means, not only what is refused.
import type { Access } from "../../../tree/declarations.js";
import { type ClassModel, enclosing, lineage, type Unit } from "./model.js";

interface Owned {
  readonly owner: ClassModel;
  readonly access?: Access;
  readonly isStatic?: boolean;
}

/** Code in a class, or the imports and the `extends` clauses at the top of a file. */
export interface Place {
  readonly unit: Unit;
  readonly model?: ClassModel;
}

export function placeIn(model: ClassModel): Place {
  return { unit: model.unit, model };
}

export function samePackage(a: { unit: Unit }, b: { unit: Unit }): boolean {
  return a.unit.packagePrefix === b.unit.packagePrefix;
}

/** Whether `site`, which is the owner or a class below it, has the member. */
export function isMemberOf({ owner, access }: Owned, site: ClassModel): boolean {
  if (site === owner || access === "public" || access === "protected") return true;
  return access === undefined && samePackage(site, owner) && isMemberOf({ owner }, site.parent as ClassModel);
}

/** `receiver` is the class of the object that is used, if that limits a protected member. */
export function isAccessible({ owner, access }: Owned, from: Place, receiver?: ClassModel): boolean {
  if (access === "public") return true;
  if (access === "private") return enclosing(from.model).pop() === enclosing(owner).pop();
  if (samePackage(from, owner)) return true;
  const mayUse = (user: ClassModel): boolean =>
    lineage(user).includes(owner) && (receiver === undefined || lineage(receiver).includes(user));
  return access === "protected" && enclosing(from.model).some(mayUse);
}

export function describeAccess(name: string, { owner, access }: Owned): string {
  return `${name} has ${access ?? "package"} access in ${owner.name}`;
}
