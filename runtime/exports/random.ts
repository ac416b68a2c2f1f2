export { Random } from "../java/util/Random.js";
export { SplittableRandom } from "../java/util/SplittableRandom.js";
export { RandomGenerator } from "../java/util/random/RandomGenerator.js";
