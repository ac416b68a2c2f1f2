package strictfpj2cl.tasks;

import com.vertispan.j2cl.build.provided.BytecodeTask;
import com.vertispan.j2cl.build.task.CachedPath;
import com.vertispan.j2cl.build.task.Config;
import com.vertispan.j2cl.build.task.Input;
import com.vertispan.j2cl.build.task.OutputTypes;
import com.vertispan.j2cl.build.task.Project;
import com.vertispan.j2cl.build.task.TaskContext;
import com.vertispan.j2cl.tools.J2CLModuleParser;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * The first step for each module, which all others read from. J2CL's class library is exchanged for ours here, and so
 * reaches every compilation level and every goal.
 */
public final class InputTask extends StrictfpTask {
    @Override
    public String getOutputType() {
        return OutputTypes.BYTECODE;
    }

    @Override
    public Task resolve(Project project, Config config) {
        Input files = input(project, OutputTypes.INPUT_SOURCES);
        if (project.hasSourcesMapped()) return compile(project, config, files);
        List<String> excluded = excluded(config);
        return context -> {
            try (InputStream ours = project.isJsZip() ? resource(project.getKey().replace(':', '_') + ".zip") : null) {
                if (ours != null) {
                    unpack(ours, context.outputPath(), excluded);
                    return;
                }
            }
            if (project.isJsZip() && files.getFilesAndHashes().stream().map(CachedPath::getSourcePath).anyMatch(InputTask::isOfClassLibrary)) {
                throw new IllegalStateException("strictfp's tasks were built for the plugin's own class library, not for " + project.getKey()
                        + ". Leave jreJsZip and bootstrapJsZip unset, and run: npx strictfp j2cl-init");
            }
            copy(files.getFilesAndHashes(), context.outputPath());
            if (!project.isJsZip()) new GwtReplacements(context).apply();
        };
    }

    private static boolean isOfClassLibrary(Path file) {
        return file.endsWith("java/lang/Object.impl.java.js") || file.endsWith("goog/math/long.js");
    }

    /** A class that we add to the library can be left out, in favour of a dependency's own emulation of it. */
    private static void unpack(InputStream zip, Path folder, List<String> excluded) throws IOException {
        List<String> leftOut = text("added").lines()
                .filter(added -> excluded.stream().anyMatch(name -> (added + ".").startsWith(name + ".")))
                .map(added -> "/" + added.replace('.', '/') + ".").toList();
        ZipInputStream entries = new ZipInputStream(zip);
        for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
            if (entry.isDirectory() || leftOut.stream().anyMatch(entry.getName()::contains)) continue;
            Files.copy(entries, prepared(folder.resolve(entry.getName())));
        }
    }

    private static void copy(Collection<? extends CachedPath> files, Path folder) throws IOException {
        for (CachedPath file : files) Files.copy(file.getAbsolutePath(), prepared(folder.resolve(file.getSourcePath())));
    }

    /** The plugin's own step compiles against Java 11, which lacks members that our library has. */
    private Task compile(Project project, Config config, Input files) {
        List<Input> libraries = libraries(project).stream().map(inputs(OutputTypes.BYTECODE)).toList();
        List<File> jars = new ArrayList<>(config.getExtraClasspath());
        project.getDependencies().stream().map(each -> each.getProject()).filter(each -> !each.getProcessors().isEmpty()).forEach(each -> jars.add(each.getJar()));
        List<String> options = new ArrayList<>(List.of("-implicit:none"));
        // Later versions run no annotation processor unless asked to.
        if (Runtime.version().feature() >= 21) options.add("-proc:full");
        config.getAnnotationProcessorsArgs().forEach((name, value) -> options.add("-A" + name + "=" + value));
        return context -> {
            List<File> classpath = new ArrayList<>();
            for (Input library : libraries) library.getParentPaths().forEach(folder -> classpath.add(folder.toFile()));
            classpath.addAll(jars);
            javac(files, classpath, options, context);
            copy(files.filter(BytecodeTask.NOT_BYTECODE).getFilesAndHashes(), context.outputPath());
        };
    }

    private static void javac(Input files, List<File> classpath, List<String> options, TaskContext context) throws IOException {
        List<File> roots = files.getParentPaths().stream().map(Path::toFile).toList();
        Optional<Path> replacements = J2CLModuleParser.getSuperSourcePath(roots);
        List<Path> sources = files.filter(BytecodeTask.JAVA_SOURCES_EXCEPT_MODULE_INFO).getFilesAndHashes().stream()
                .filter(file -> replacements.isEmpty() || !file.getSourcePath().startsWith(replacements.get()))
                .map(CachedPath::getAbsolutePath).toList();
        if (sources.isEmpty()) return;
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            // On a source path, a module-info.java would make javac look for named modules.
            manager.setLocation(StandardLocation.SOURCE_PATH, roots.stream().filter(root -> !new File(root, "module-info.java").exists()).toList());
            manager.setLocation(StandardLocation.CLASS_PATH, classpath);
            manager.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(context.outputPath()));
            manager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(context.outputPath()));
            if (!compiler.getTask(messages, manager, null, options, null, manager.getJavaFileObjectsFromPaths(sources)).call()) {
                context.error(messages.toString());
                throw new IllegalStateException("javac failed");
            }
            if (!messages.toString().isBlank()) context.info(messages.toString());
        }
    }
}
