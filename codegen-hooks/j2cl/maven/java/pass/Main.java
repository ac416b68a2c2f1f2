package strictfpj2cl.pass;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The pass as a program. Its arguments are the folder of sources and a folder to work in, which holds `rules`, and
 * `files`, `classpath` and `excluded` with an entry on each line. It writes `errors` there, or else the edited files under `out`.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Path.of(args[1]);
        Pass pass;
        try (InputStream rules = Files.newInputStream(work.resolve("rules"))) {
            pass = new Pass(new Rules(rules), Files.readAllLines(work.resolve("excluded")));
        }
        List<Path> files = Files.readAllLines(work.resolve("files")).stream().map(Path::of).toList();
        List<File> classpath = Files.readAllLines(work.resolve("classpath")).stream().map(File::new).toList();
        Pass.Result result = pass.run(Path.of(args[0]), files, classpath, Path.of(args[0]) + File.separator);
        List<String> errors = result.unresolved().isEmpty() ? result.errors() : result.unresolved();
        if (!errors.isEmpty()) {
            Files.write(work.resolve("errors"), errors);
            return;
        }
        for (Map.Entry<Path, String> file : result.edited().entrySet()) {
            Path target = work.resolve("out").resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.writeString(target, file.getValue());
        }
    }
}
