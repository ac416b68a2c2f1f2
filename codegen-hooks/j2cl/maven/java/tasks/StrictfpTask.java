package strictfpj2cl.tasks;

import com.vertispan.j2cl.build.task.Config;
import com.vertispan.j2cl.build.task.Dependency;
import com.vertispan.j2cl.build.task.Project;
import com.vertispan.j2cl.build.task.TaskFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What our tasks share. The POM's taskMappings pick them by the name `strictfp`. */
abstract class StrictfpTask extends TaskFactory {
    @Override
    public String getTaskName() {
        return "strictfp";
    }

    /** A hash of all that went into this jar, so that the plugin's cache never serves another build's output. */
    @Override
    public String getVersion() {
        return text("version");
    }

    /** A file that `strictfp j2cl-init` put into this jar, or null. */
    static InputStream resource(String name) {
        return StrictfpTask.class.getResourceAsStream("/strictfpj2cl/" + name);
    }

    static String text(String name) {
        try (InputStream bytes = resource(name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The classes and packages that opt out. They are listed among the mappings, the one setting that reaches every goal. */
    static List<String> excluded(Config config) {
        String names = config.getString("taskMappings.strictfp_exclude");
        return names == null ? List.of() : Arrays.stream(names.split("[,\\s]+")).filter(name -> !name.isEmpty()).toList();
    }

    /** The dependencies that code is compiled against: all but annotation processors. */
    List<Project> libraries(Project project) {
        return scope(project.getDependencies(), Dependency.Scope.COMPILE).stream().filter(each -> each.getProcessors().isEmpty()).toList();
    }

    /** The path, with its folder made. */
    static Path prepared(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return file;
    }
}
