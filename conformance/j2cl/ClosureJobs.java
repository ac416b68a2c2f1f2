import com.google.javascript.jscomp.CommandLineRunner;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Runs Closure Compiler several times in one JVM, which spares each run the loading and warming of the compiler. Each
 * argument is a folder with the file {@code arguments}, one to a line. The compiler's messages go to {@code log} there.
 */
public final class ClosureJobs {
    private static final class Runner extends CommandLineRunner {
        Runner(String[] arguments, PrintStream log) {
            super(arguments, log, log);
        }

        boolean succeeds() throws IOException {
            return shouldRunCompiler() && doRun() == 0;
        }
    }

    /** The constructor parses its flags through static fields. */
    private static synchronized Runner runner(String[] arguments, PrintStream log) {
        return new Runner(arguments, log);
    }

    private static boolean compile(Path job) throws IOException {
        String[] arguments = Files.readAllLines(job.resolve("arguments")).toArray(String[]::new);
        try (PrintStream log = new PrintStream(job.resolve("log").toFile(), StandardCharsets.UTF_8)) {
            return runner(arguments, log).succeeds();
        }
    }

    public static void main(String[] jobs) throws Exception {
        boolean succeeded = true;
        try (ExecutorService pool = Executors.newFixedThreadPool(Math.min(4, Runtime.getRuntime().availableProcessors()))) {
            List<Future<Boolean>> results = new ArrayList<>();
            for (String job : jobs) results.add(pool.submit(() -> compile(Path.of(job))));
            for (Future<Boolean> result : results) succeeded &= result.get();
        }
        System.exit(succeeded ? 0 : 1);
    }
}
