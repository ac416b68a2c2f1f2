package oracle;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Records what the JDK that runs it does. The source keeps to Java 11, so that older JDKs can be recorded too. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Options options = new Options(arguments);
        Catalog catalog = loadSuites();
        Map<ClassPlan, List<Member>> selected = select(catalog, options);
        if (options.out == null) {
            try (Recorder recorder = new Recorder(catalog, options, standardOutput())) {
                for (ClassPlan plan : selected.keySet()) record(recorder, catalog, plan, selected.get(plan), options);
                recorder.end();
            }
            return;
        }
        for (ClassPlan plan : selected.keySet()) {
            Path file = options.out.resolve(fileName(plan));
            try (Recorder recorder = new Recorder(catalog, options, Files.newBufferedWriter(file))) {
                record(recorder, catalog, plan, selected.get(plan), options);
                recorder.end();
            }
        }
    }

    private static void record(Recorder recorder, Catalog catalog, ClassPlan plan, List<Member> members, Options options)
            throws IOException {
        recorder.record(plan, catalog.find(plan.className), members, absent(plan, members, options));
    }

    /** The selected members that the reference JDK's vectors have and this JDK has not. */
    private static List<String> absent(ClassPlan plan, List<Member> members, Options options) throws IOException {
        String reference = System.getProperty("oracle.reference");
        if (reference == null) return List.of();
        Path file = Path.of(reference, fileName(plan));
        // The installed package holds its vectors compressed.
        try (InputStream bytes = Files.exists(file) ? Files.newInputStream(file)
                : new GZIPInputStream(Files.newInputStream(Path.of(file + ".gz")))) {
            Stream<String> lines = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8)).lines();
            return lines.filter(line -> line.startsWith("member ")).map(line -> line.split(" ")[2])
                    .filter(key -> options.selects(key) && members.stream().noneMatch(member -> member.key.equals(key)))
                    .collect(Collectors.toList());
        }
    }

    private static String fileName(ClassPlan plan) {
        return plan.className.replace('/', '.') + ".txt";
    }

    private static Writer standardOutput() {
        var bytes = new FileOutputStream(FileDescriptor.out);
        return new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.ISO_8859_1), 1 << 16);
    }

    static Catalog loadSuites() throws IOException, ReflectiveOperationException, java.net.URISyntaxException {
        Path classes = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String[] files = classes.resolve("oracle/suites").toFile().list();
        Arrays.sort(files);
        Catalog catalog = new Catalog();
        for (String file : files) {
            Class<?> type = Class.forName("oracle.suites." + file.replace(".class", ""));
            if (Suite.class.isAssignableFrom(type)) ((Suite) type.getConstructor().newInstance()).define(catalog);
        }
        return catalog;
    }

    private static Map<ClassPlan, List<Member>> select(Catalog catalog, Options options) throws IOException {
        Map<ClassPlan, List<Member>> selected = new LinkedHashMap<>();
        for (ClassPlan plan : catalog.plans()) {
            Class<?> type = catalog.find(plan.className);
            if (type == null) continue;
            List<Member> members = new ArrayList<>(Member.of(plan.className, type));
            members.removeIf(member -> plan.declaredOnly && member.declaringClass != type);
            if (Recorder.IS_REFERENCE_JDK) plan.checkPatterns(members);
            members.removeIf(member -> !options.selects(member.key));
            boolean hasAny = !members.isEmpty() || !absent(plan, members, options).isEmpty();
            if (hasAny || options.selects(plan.className + ".")) selected.put(plan, members);
        }
        return selected;
    }
}
