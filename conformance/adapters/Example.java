import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** A runtime behind the line protocol. Give {@code strictfp conform --command} "java" and the path of this file. */
public class Example {
    public static void main(String[] arguments) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = input.readLine()) != null; ) {
            String[] fields = line.split("\t");
            try {
                System.out.println(fields[0].equals("call") ? call(fields) : "missing");
            } catch (ArithmeticException e) {
                System.out.println("throws " + e.getClass().getName() + " \"" + e.getMessage() + "\"");
            }
        }
    }

    private static String call(String[] fields) {
        switch (fields[1]) {
            case "java/lang/Math.sin(D)D":
                return write(Math.sin(readDouble(fields[2])));
            case "java/lang/Math.addExact(II)I":
                return "" + Math.addExact(Integer.parseInt(fields[2]), Integer.parseInt(fields[3]));
            default:
                return "missing";
        }
    }

    private static double readDouble(String field) {
        return Double.longBitsToDouble(Long.parseUnsignedLong(field.substring(1), 16));
    }

    private static String write(double value) {
        return String.format("#%016x", Double.doubleToLongBits(value));
    }
}
