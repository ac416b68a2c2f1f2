// The step that sin and cos share: each quarter turn moves on through sin r, cos r, -sin r, -cos r.
import type { double, int } from "../primitives/types.js";
import { cosKernel } from "./cosKernel.js";
import { reduced } from "./reduce.js";
import { sinKernel } from "./sinKernel.js";

/** sin(n * pi/2 + r), for the r that `reduce` left. */
export function sinInQuadrant(n: int): double {
  const head = reduced[0];
  const tail = reduced[1];
  return (1 - (n & 2)) * (n & 1 ? cosKernel(head, tail) : sinKernel(head, tail));
}
