import { parseKey } from "../../manifest/keys.js";
import { factoryName, isHidden, mangledName, plainName } from "./mangling.js";

test.each([
  ["java/lang/StrictMath.atan2(DD)D", "m_atan2__double__double__double"],
  ["java/lang/StrictMath.random()D", "m_random__double"],
  ["java/util/Random.nextBytes([B)V", "m_nextBytes__arrayOf_byte__void"],
  ["java/lang/Long.decode(Ljava/lang/String;)Ljava/lang/Long;", "m_decode__java_lang_String__java_lang_Long"],
  ["java/math/BigInteger.ONE:Ljava/math/BigInteger;", "f_ONE__java_math_BigInteger"],
  ["java/util/Random.<init>()V", "$ctor__java_util_Random__void"],
  ["java/math/BigInteger.<init>(I[B)V", "$ctor__java_math_BigInteger__int__arrayOf_byte__void"],
])("J2CL calls %s %s", (key, name) => {
  expect(mangledName(parseKey(key))).toBe(name);
});

test("a constructor's factory is named by its parameters alone", () => {
  expect(factoryName(parseKey("java/util/Random.<init>()V"))).toBe("$create__");
  expect(factoryName(parseKey("java/math/BigInteger.<init>(I[B)V"))).toBe("$create__int__arrayOf_byte");
});

test("a cast has one plain name, whether or not J2CL mangles it", () => {
  expect(plainName("m_narrowLongToInt__long__int")).toBe("narrowLongToInt");
  expect(plainName("narrowLongToInt")).toBe("narrowLongToInt");
});

test("private and package-private methods are told from public ones", () => {
  const names = ["m_isZero__boolean_$p_java_math_BigDecimal", "m_isOne__boolean_$pp_java_math", "m_signum__int"];
  expect(names.map(isHidden)).toEqual([true, true, false]);
});
