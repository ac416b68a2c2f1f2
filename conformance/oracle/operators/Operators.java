package oracle.operators;

/** Java's operators and conversions as methods, so that they are recorded like any member. */
public final class Operators {
    private Operators() {}

    public interface OfBoolean {
        static boolean and(boolean a, boolean b) { return a & b; }
        static boolean or(boolean a, boolean b) { return a | b; }
        static boolean xor(boolean a, boolean b) { return a ^ b; }
        static boolean not(boolean a) { return !a; }
        static boolean equal(boolean a, boolean b) { return a == b; }
        static boolean notEqual(boolean a, boolean b) { return a != b; }
    }

    public interface OfByte {
        static short toShort(byte a) { return (short) a; }
        static char toChar(byte a) { return (char) a; }
        static int toInt(byte a) { return (int) a; }
        static long toLong(byte a) { return (long) a; }
        static float toFloat(byte a) { return (float) a; }
        static double toDouble(byte a) { return (double) a; }
    }

    public interface OfShort {
        static byte toByte(short a) { return (byte) a; }
        static char toChar(short a) { return (char) a; }
        static int toInt(short a) { return (int) a; }
        static long toLong(short a) { return (long) a; }
        static float toFloat(short a) { return (float) a; }
        static double toDouble(short a) { return (double) a; }
    }

    public interface OfChar {
        static byte toByte(char a) { return (byte) a; }
        static short toShort(char a) { return (short) a; }
        static int toInt(char a) { return (int) a; }
        static long toLong(char a) { return (long) a; }
        static float toFloat(char a) { return (float) a; }
        static double toDouble(char a) { return (double) a; }
    }

    public interface OfInt {
        static int add(int a, int b) { return a + b; }
        static int subtract(int a, int b) { return a - b; }
        static int multiply(int a, int b) { return a * b; }
        static int divide(int a, int b) { return a / b; }
        static int remainder(int a, int b) { return a % b; }
        static int negate(int a) { return -a; }
        static int and(int a, int b) { return a & b; }
        static int or(int a, int b) { return a | b; }
        static int xor(int a, int b) { return a ^ b; }
        static int not(int a) { return ~a; }
        static int shiftLeft(int a, int count) { return a << count; }
        static int shiftRight(int a, int count) { return a >> count; }
        static int shiftRightUnsigned(int a, int count) { return a >>> count; }
        static boolean equal(int a, int b) { return a == b; }
        static boolean notEqual(int a, int b) { return a != b; }
        static boolean lessThan(int a, int b) { return a < b; }
        static boolean lessThanOrEqual(int a, int b) { return a <= b; }
        static boolean greaterThan(int a, int b) { return a > b; }
        static boolean greaterThanOrEqual(int a, int b) { return a >= b; }
        static byte toByte(int a) { return (byte) a; }
        static short toShort(int a) { return (short) a; }
        static char toChar(int a) { return (char) a; }
        static long toLong(int a) { return (long) a; }
        static float toFloat(int a) { return (float) a; }
        static double toDouble(int a) { return (double) a; }
    }

    public interface OfLong {
        static long add(long a, long b) { return a + b; }
        static long subtract(long a, long b) { return a - b; }
        static long multiply(long a, long b) { return a * b; }
        static long divide(long a, long b) { return a / b; }
        static long remainder(long a, long b) { return a % b; }
        static long negate(long a) { return -a; }
        static long and(long a, long b) { return a & b; }
        static long or(long a, long b) { return a | b; }
        static long xor(long a, long b) { return a ^ b; }
        static long not(long a) { return ~a; }
        static long shiftLeft(long a, int count) { return a << count; }
        static long shiftRight(long a, int count) { return a >> count; }
        static long shiftRightUnsigned(long a, int count) { return a >>> count; }
        static boolean equal(long a, long b) { return a == b; }
        static boolean notEqual(long a, long b) { return a != b; }
        static boolean lessThan(long a, long b) { return a < b; }
        static boolean lessThanOrEqual(long a, long b) { return a <= b; }
        static boolean greaterThan(long a, long b) { return a > b; }
        static boolean greaterThanOrEqual(long a, long b) { return a >= b; }
        static byte toByte(long a) { return (byte) a; }
        static short toShort(long a) { return (short) a; }
        static char toChar(long a) { return (char) a; }
        static int toInt(long a) { return (int) a; }
        static float toFloat(long a) { return (float) a; }
        static double toDouble(long a) { return (double) a; }
    }

    public interface OfFloat {
        static float add(float a, float b) { return a + b; }
        static float subtract(float a, float b) { return a - b; }
        static float multiply(float a, float b) { return a * b; }
        static float divide(float a, float b) { return a / b; }
        static float remainder(float a, float b) { return a % b; }
        static float negate(float a) { return -a; }
        static boolean equal(float a, float b) { return a == b; }
        static boolean notEqual(float a, float b) { return a != b; }
        static boolean lessThan(float a, float b) { return a < b; }
        static boolean lessThanOrEqual(float a, float b) { return a <= b; }
        static boolean greaterThan(float a, float b) { return a > b; }
        static boolean greaterThanOrEqual(float a, float b) { return a >= b; }
        static byte toByte(float a) { return (byte) a; }
        static short toShort(float a) { return (short) a; }
        static char toChar(float a) { return (char) a; }
        static int toInt(float a) { return (int) a; }
        static long toLong(float a) { return (long) a; }
        static double toDouble(float a) { return (double) a; }
    }

    public interface OfDouble {
        static double add(double a, double b) { return a + b; }
        static double subtract(double a, double b) { return a - b; }
        static double multiply(double a, double b) { return a * b; }
        static double divide(double a, double b) { return a / b; }
        static double remainder(double a, double b) { return a % b; }
        static double negate(double a) { return -a; }
        static boolean equal(double a, double b) { return a == b; }
        static boolean notEqual(double a, double b) { return a != b; }
        static boolean lessThan(double a, double b) { return a < b; }
        static boolean lessThanOrEqual(double a, double b) { return a <= b; }
        static boolean greaterThan(double a, double b) { return a > b; }
        static boolean greaterThanOrEqual(double a, double b) { return a >= b; }
        static byte toByte(double a) { return (byte) a; }
        static short toShort(double a) { return (short) a; }
        static char toChar(double a) { return (char) a; }
        static int toInt(double a) { return (int) a; }
        static long toLong(double a) { return (long) a; }
        static float toFloat(double a) { return (float) a; }
    }

    public interface OfObject {
        static boolean equal(Object a, Object b) { return a == b; }
        static boolean notEqual(Object a, Object b) { return a != b; }
    }
}
