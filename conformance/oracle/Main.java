package oracle;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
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

/** Records what the JDK that runs it does. The source keeps to Java 11, so that older JDKs can be recorded too. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Options options = new Options(arguments);
        Catalog catalog = loadSuites();
        Map<ClassPlan, List<Member>> selected = select(catalog, options);
        if (options.out == null) {
            try (Recorder recorder = new Recorder(catalog, options, standardOutput())) {
                selected.forEach((plan, members) -> recorder.record(plan, catalog.find(plan.className), members));
                recorder.end();
            }
            return;
        }
        for (ClassPlan plan : selected.keySet()) {
            Path file = options.out.resolve(plan.className.replace('/', '.') + ".txt");
            try (Recorder recorder = new Recorder(catalog, options, Files.newBufferedWriter(file))) {
                recorder.record(plan, catalog.find(plan.className), selected.get(plan));
                recorder.end();
            }
        }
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

    private static Map<ClassPlan, List<Member>> select(Catalog catalog, Options options) {
        Map<ClassPlan, List<Member>> selected = new LinkedHashMap<>();
        for (ClassPlan plan : catalog.plans()) {
            Class<?> type = catalog.find(plan.className);
            if (type == null) continue;
            List<Member> members = new ArrayList<>(Member.of(plan.className, type));
            members.removeIf(member -> plan.declaredOnly && member.declaringClass != type);
            if (Recorder.IS_REFERENCE_JDK) plan.checkPatterns(members);
            members.removeIf(member -> !options.selects(member));
            if (!members.isEmpty() || options.only.isEmpty()) selected.put(plan, members);
        }
        return selected;
    }
}
