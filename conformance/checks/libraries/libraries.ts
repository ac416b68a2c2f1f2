// The libraries that are checked against the JVM. docs/libraries.md has this list as a table.
import type { SweepPlan } from "./sweep.js";

export interface Library {
  readonly name: string;
  /** On Maven Central. */
  readonly coordinates: readonly string[];
  /** The classes in `drivers` that it needs. The first has the `main`. */
  readonly drivers: readonly string[];
  /** What those exercise. */
  readonly areas: string;
  /** With this, generated calls of its public methods are compared too, and all under `run` in each form of `long`. */
  readonly sweep?: SweepPlan;
}

export const LIBRARIES: readonly Library[] = [
  {
    name: "geographiclib",
    coordinates: ["net.sf.geographiclib:GeographicLib-Java:2.0"],
    drivers: ["GeographicDriver"],
    areas: "geodesics, polygon areas, the gnomonic projection",
    sweep: { calls: 100 },
  },
  {
    name: "jafama",
    coordinates: ["net.jafama:jafama:2.3.2"],
    drivers: ["JafamaDriver"],
    areas: "the look-up tables of its fast functions",
    sweep: { calls: 100, skipped: /\.random\(/, small: /\.toString\([IJ]II\)/ },
  },
  {
    name: "commons-numbers",
    coordinates: ["core", "fraction", "gamma"].map((part) => `org.apache.commons:commons-numbers-${part}:1.2`),
    drivers: ["NumbersDriver"],
    areas: "double-doubles, fractions, continued fractions",
    sweep: {
      calls: 60,
      small: /(Fraction|Operators)\.(pow|bigDecimalValue)|\.pow\(Ljava|Precision\.round|gamma\/(\w*Beta|Trigamma)/,
    },
  },
  {
    name: "commons-math",
    coordinates: ["org.apache.commons:commons-math3:3.6.1"],
    drivers: ["MathDriver", "MathAlgebra", "MathStatistics", "MathAnalysis"],
    areas: "linear algebra, distributions, statistics, generators, solvers, optimizers, ODEs, transforms, messages",
  },
  {
    name: "jts",
    coordinates: ["org.locationtech.jts:jts-core:1.20.0"],
    drivers: ["JtsDriver"],
    areas: "WKT and WKB, buffer, overlay, relate, simplification, triangulation",
  },
  {
    name: "jbox2d",
    coordinates: ["org.jbox2d:jbox2d-library:2.2.1.1"],
    drivers: ["Box2dDriver"],
    areas: "contacts, every kind of joint and a bullet, over 1,000 steps",
  },
];
