package strictfpj2cl.tasks;

import com.google.j2cl.common.SourceUtils.FileInfo;
import com.vertispan.j2cl.build.provided.J2clTask;
import com.vertispan.j2cl.build.task.CachedPath;
import com.vertispan.j2cl.build.task.Config;
import com.vertispan.j2cl.build.task.Input;
import com.vertispan.j2cl.build.task.OutputTypes;
import com.vertispan.j2cl.build.task.Project;
import com.vertispan.j2cl.build.task.TaskContext;
import com.vertispan.j2cl.tools.J2cl;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import strictfpj2cl.pass.Pass;
import strictfpj2cl.pass.Rules;

/** Runs the pass on a copy of a module's or a jar's sources, and then J2CL. */
public final class TranspileTask extends StrictfpTask {
    @Override
    public String getOutputType() {
        return OutputTypes.TRANSPILED_JS;
    }

    @Override
    public Task resolve(Project project, Config config) {
        Input sources = input(project, OutputTypes.STRIPPED_SOURCES).filter(J2clTask.JAVA_SOURCES);
        Input natives = input(project, OutputTypes.BYTECODE).filter(J2clTask.NATIVE_JS_SOURCES);
        List<Input> headers = libraries(project).stream().map(each -> input(each, OutputTypes.STRIPPED_BYTECODE_HEADERS).filter(J2clTask.JAVA_BYTECODE)).toList();
        List<File> jars = new ArrayList<>(config.getExtraClasspath());
        jars.add(config.getBootstrapClasspath());
        List<String> excluded = excluded(config);
        return context -> {
            if (sources.getFilesAndHashes().isEmpty()) return;
            List<File> classpath = new ArrayList<>();
            for (Input library : headers) library.getParentPaths().forEach(folder -> classpath.add(folder.toFile()));
            File classLibrary = classpath.stream().filter(folder -> new File(folder, "strictfpj2cl/StrictfpOps.class").exists()).findFirst()
                    .orElseThrow(() -> new IllegalStateException("strictfp's class library is not in this build. Its task `bytecode` must be "
                            + "among the taskMappings, and annotationProcessorMode must let the plugin run processors"));
            classpath.addAll(jars);
            Path root = sources.getParentPaths().iterator().next();
            List<Path> files = sources.getFilesAndHashes().stream().map(CachedPath::getSourcePath).sorted().toList();
            Map<Path, String> edited = edit(root, files, classpath, excluded, context);
            List<FileInfo> java = new ArrayList<>();
            for (Path file : files) {
                Path copy = context.outputPath().resolveSibling("strictfp-sources").resolve(file);
                Path actual = edited.containsKey(file) ? Files.writeString(prepared(copy), edited.get(file)) : root.resolve(file);
                java.add(FileInfo.create(actual.toString(), file.toString()));
            }
            List<FileInfo> scripts = natives.getFilesAndHashes().stream()
                    .map(file -> FileInfo.create(file.getAbsolutePath().toString(), file.getSourcePath().toString())).toList();
            if (!new J2cl(classpath, classLibrary, context.outputPath().toFile(), context).transpile(java, scripts)) {
                throw new IllegalStateException("J2CL failed");
            }
            // J2CL leaves a copy of each source for its maps. The lines are the same, so a debugger can show the user's own text.
            for (Path file : edited.keySet()) {
                Path shown = context.outputPath().resolve(file);
                if (Files.exists(shown)) Files.copy(root.resolve(file), shown, StandardCopyOption.REPLACE_EXISTING);
            }
        };
    }

    private static Map<Path, String> edit(Path root, List<Path> files, List<File> classpath, List<String> excluded, TaskContext context)
            throws IOException, InterruptedException {
        Pass.Result result;
        try (InputStream rules = resource("rules")) {
            result = new Pass(new Rules(rules), excluded).run(root, files, classpath, "");
        }
        // J2CL has a few members that no JDK has, so these need not stop it.
        for (String message : result.unresolved()) context.warn(message + " (strictfp leaves this expression as it is)");
        result.errors().forEach(context::error);
        if (!result.errors().isEmpty()) throw new IllegalStateException("strictfp could not edit the sources");
        return result.edited();
    }
}
