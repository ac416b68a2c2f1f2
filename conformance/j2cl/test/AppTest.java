package sample;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.j2cl.junit.apt.J2clTestInput;
import org.junit.Test;

/** Passes only if the main code, the test's own code and the class library are all exact. */
@J2clTestInput(AppTest.class)
public class AppTest {
    @Test
    public void roundsAndPrintsAsTheJvmDoes() {
        float tenth = Float.parseFloat("0.1");
        assertEquals("0.010000001 1.00", tenth * tenth + String.format(" %.2f", 0.995 + Math.ulp(1.0)));
        assertTrue(App.report().contains("clock 0.9999997"));
    }
}
