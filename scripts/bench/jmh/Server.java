package bench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs one JMH iteration for each request, so that HotSpot can take turns with the JavaScript contenders. It speaks the
 * protocol of server.ts, with the answers' mark as its argument. Each benchmark gets a JVM of its own, which does what
 * JMH's forks are for.
 */
public final class Server {
    private Server() {}

    public static void main(String[] arguments) throws Exception {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = input.readLine()) != null; ) {
            String[] words = line.split(" ");
            String method = words[words.length - 1];
            String answer = words[0].equals("time") ? "" + time(method, Integer.parseInt(words[1])) : result(method);
            System.out.println(arguments[0] + answer);
        }
    }

    /** As JSON. */
    private static String result(String method) throws ReflectiveOperationException {
        Object value = Peers.class.getMethod(method).invoke(new Peers());
        if (value instanceof Number) return "" + value;
        StringBuilder json = new StringBuilder("\"");
        value.toString().chars().forEach(c -> json.append(String.format("\\u%04x", c)));
        return json + "\"";
    }

    private static double time(String method, int milliseconds) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include("Peers\\." + method + "$").forks(0).verbosity(VerboseMode.SILENT).shouldFailOnError(true);
        options.mode(Mode.AverageTime).timeUnit(TimeUnit.NANOSECONDS).warmupIterations(0);
        options.measurementIterations(1).measurementTime(TimeValue.milliseconds(milliseconds));
        return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
    }
}
