import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Writes the runtime's Unicode tables from the answers of the JDK that runs it, and a digest of those answers on every
 * code point for the tests. From the project's root, under JDK 25: {@code java scripts/unicode/NumericTables.java}
 */
public final class NumericTables {
  private static final int CODE_POINTS = Character.MAX_CODE_POINT + 1;
  private static final int LINE_LENGTH = 112;
  private static final String QUESTIONS = "isLetter isAlphabetic isUpperCase isLowerCase isLetterOrDigit isWhitespace"
      + " toUpperCase toLowerCase getType isTitleCase isSpaceChar isDefined isIdentifierIgnorable"
      + " isJavaIdentifierStart isJavaIdentifierPart";

  public static void main(String[] args) throws Exception {
    if (Runtime.version().feature() != 25) {
      System.err.println("The tables must come from JDK 25, and this is " + Runtime.version());
      System.exit(2);
    }
    Files.writeString(Path.of("runtime/text/unicodeTables.ts"), """
        // Written by scripts/unicode/NumericTables.java from JDK 25's answers. Do not edit.
        //
        // A table lists runs of code points whose values count up by one. A run is "gap,length,first value" in base 36,
        // where the gap is measured from the end of the run before.

        /** The decimal digits of every script. */
        export const DECIMAL_DIGIT_RUNS: string =
        %s;

        /** The numeric values of whatever is a digit in no radix. */
        export const OTHER_NUMERAL_RUNS: string =
        %s;
        """.formatted(
            literal(runs(c -> Character.digit(c, 10))),
            literal(runs(c -> Character.digit(c, 36) < 0 ? Character.getNumericValue(c) : -1))));
    Files.writeString(Path.of("runtime/text/unicodeDigests.json"), """
        {
          "digit": "%s",
          "isDigit": "%s",
          "getNumericValue": "%s"
        }
        """.formatted(
            digest(c -> Character.digit(c, 36)),
            digest(c -> Character.isDigit(c) ? 1 : 0),
            digest(Character::getNumericValue)));
    writeLetters();
  }

  private static void writeLetters() throws Exception {
    IntPredicate isNumberLetter = c -> Character.getType(c) == Character.LETTER_NUMBER;
    Files.writeString(Path.of("runtime/text/categoryTables.ts"), """
        // Written by scripts/unicode/NumericTables.java from JDK 25's answers. Do not edit.

        /** Runs of code points of one category: "@" plus the category's number, and the length in base 36 unless it is 1. */
        export const CATEGORY_RUNS: string =
        %s;

        // The tables below hold what has a property although its category does not imply it. Each lists the code points
        // at which the answer changes, as its distance from the last, in base 36.

        export const OTHER_ALPHABETIC_EDGES: string =
        %s;

        export const OTHER_UPPER_CASE_EDGES: string =
        %s;

        export const OTHER_LOWER_CASE_EDGES: string =
        %s;
        """.formatted(
            literal(categories()),
            literal(edges(c -> Character.isAlphabetic(c) && !Character.isLetter(c) && !isNumberLetter.test(c))),
            literal(edges(c -> Character.isUpperCase(c) && Character.getType(c) != Character.UPPERCASE_LETTER)),
            literal(edges(c -> Character.isLowerCase(c) && Character.getType(c) != Character.LOWERCASE_LETTER))));
    List<String> digests = new ArrayList<>();
    for (String name : QUESTIONS.split(" ")) {
      Method method = Character.class.getMethod(name, int.class);
      digests.add("  \"%s\": \"%s\"".formatted(name, digest(c -> answer(method, c))));
    }
    Files.writeString(Path.of("runtime/support/letterDigests.json"), "{\n" + String.join(",\n", digests) + "\n}\n");
  }

  private static int answer(Method method, int codePoint) {
    try {
      Object answer = method.invoke(null, codePoint);
      return answer instanceof Boolean yes ? (yes ? 1 : 0) : (Integer) answer;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** "!" stands for the one mark that a string literal would have to escape. */
  private static String categories() {
    StringBuilder runs = new StringBuilder();
    for (int start = 0, end = 1; start < CODE_POINTS; start = end++) {
      while (end < CODE_POINTS && Character.getType(end) == Character.getType(start)) end++;
      runs.append((char) ('@' + Character.getType(start))).append(end - start == 1 ? "" : base36(end - start));
    }
    return runs.toString().replace('\\', '!');
  }

  private static String edges(IntPredicate test) {
    List<String> gaps = new ArrayList<>();
    int last = 0;
    for (int c = 0; c <= CODE_POINTS; c++) {
      if (test.test(c) == (gaps.size() % 2 == 1)) continue;
      gaps.add(base36(c - last));
      last = c;
    }
    return String.join(",", gaps);
  }

  /** The runs of the code points whose value is not -1. */
  private static String runs(IntUnaryOperator valueOf) {
    List<String> runs = new ArrayList<>();
    int previousEnd = 0;
    for (int start = 0; start < CODE_POINTS; start++) {
      int first = valueOf.applyAsInt(start);
      if (first == -1) continue;
      int length = 1;
      while (first >= 0 && valueOf.applyAsInt(start + length) == first + length) length++;
      runs.add(String.join(",", base36(start - previousEnd), base36(length), base36(first)));
      previousEnd = start + length;
      start = previousEnd - 1;
    }
    return String.join(",", runs);
  }

  private static String base36(int value) {
    return Integer.toString(value, 36);
  }

  private static String literal(String text) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < text.length(); i += LINE_LENGTH) {
      lines.add("  \"" + text.substring(i, Math.min(text.length(), i + LINE_LENGTH)) + "\"");
    }
    return String.join(" +\n", lines);
  }

  /** SHA-256 of the answer for each code point in turn, as big-endian 32-bit integers. */
  private static String digest(IntUnaryOperator answer) throws Exception {
    ByteBuffer answers = ByteBuffer.allocate(Integer.BYTES * CODE_POINTS);
    for (int c = 0; c < CODE_POINTS; c++) answers.putInt(answer.applyAsInt(c));
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(answers.array()));
  }
}
