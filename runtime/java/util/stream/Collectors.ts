import {
  collectingAndThen,
  filtering,
  flatMapping,
  mapping,
  maxBy,
  minBy,
  reducing,
  teeing,
} from "./collectors/adapters.js";
import {
  joining,
  toCollection,
  toList,
  toSet,
  toUnmodifiableList,
  toUnmodifiableSet,
} from "./collectors/containers.js";
import { groupingBy, partitioningBy, toMap, toUnmodifiableMap } from "./collectors/maps.js";
import {
  averagingDouble,
  averagingInt,
  averagingLong,
  counting,
  summarizingDouble,
  summarizingInt,
  summarizingLong,
  summingDouble,
  summingInt,
  summingLong,
} from "./collectors/sums.js";

export {
  averagingDouble,
  averagingInt,
  averagingLong,
  collectingAndThen,
  counting,
  filtering,
  flatMapping,
  groupingBy,
  joining,
  mapping,
  maxBy,
  minBy,
  partitioningBy,
  reducing,
  summarizingDouble,
  summarizingInt,
  summarizingLong,
  summingDouble,
  summingInt,
  summingLong,
  teeing,
  toCollection,
  toList,
  toMap,
  toSet,
  toUnmodifiableList,
  toUnmodifiableMap,
  toUnmodifiableSet,
};

/** The common collectors, for `Stream.collect`. */
export class Collectors {
  static readonly className: string = "java.util.stream.Collectors";
  static readonly averagingDouble = averagingDouble;
  static readonly averagingInt = averagingInt;
  static readonly averagingLong = averagingLong;
  static readonly collectingAndThen = collectingAndThen;
  static readonly counting = counting;
  static readonly filtering = filtering;
  static readonly flatMapping = flatMapping;
  static readonly groupingBy = groupingBy;
  static readonly joining = joining;
  static readonly mapping = mapping;
  static readonly maxBy = maxBy;
  static readonly minBy = minBy;
  static readonly partitioningBy = partitioningBy;
  static readonly reducing = reducing;
  static readonly summarizingDouble = summarizingDouble;
  static readonly summarizingInt = summarizingInt;
  static readonly summarizingLong = summarizingLong;
  static readonly summingDouble = summingDouble;
  static readonly summingInt = summingInt;
  static readonly summingLong = summingLong;
  static readonly teeing = teeing;
  static readonly toCollection = toCollection;
  static readonly toList = toList;
  static readonly toMap = toMap;
  static readonly toSet = toSet;
  static readonly toUnmodifiableList = toUnmodifiableList;
  static readonly toUnmodifiableMap = toUnmodifiableMap;
  static readonly toUnmodifiableSet = toUnmodifiableSet;
}
