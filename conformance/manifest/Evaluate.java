import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;

/** Prints what each of the Formulas gives on the JVM, by name, for each argument of the form "int,long,double". */
public class Evaluate {
    public static void main(String[] args) throws IllegalAccessException {
        Method[] formulas = Formulas.class.getDeclaredMethods();
        Arrays.sort(formulas, Comparator.comparing(Method::getName));
        for (Method formula : formulas) {
            for (String input : args) {
                String[] parts = input.split(",");
                double real = Double.parseDouble(parts[2]);
                Object[] arguments = {Integer.valueOf(parts[0]), Long.valueOf(parts[1]), (float) real, real};
                Object result;
                try {
                    result = formula.invoke(null, arguments);
                } catch (InvocationTargetException e) {
                    result = e.getCause();
                }
                System.out.println(formula.getName() + " " + input + " " + result);
            }
        }
    }
}
