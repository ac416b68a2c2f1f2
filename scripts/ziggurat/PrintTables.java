import java.lang.reflect.Array;
import java.lang.reflect.Field;

/** Prints each of the running JDK's ziggurat tables on one line: its name, then its entries. */
public class PrintTables {
    public static void main(String[] args) throws ReflectiveOperationException {
        for (Field field : Class.forName("jdk.internal.util.random.RandomSupport$DoubleZigguratTables").getDeclaredFields()) {
            if (!field.getType().isArray()) continue;
            field.setAccessible(true);
            Object table = field.get(null);
            StringBuilder line = new StringBuilder(field.getName());
            for (int i = 0; i < Array.getLength(table); i++) line.append(' ').append(Array.get(table, i));
            System.out.println(line);
        }
    }
}
