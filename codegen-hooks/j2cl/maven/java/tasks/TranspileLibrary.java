package strictfpj2cl.tasks;

import com.google.common.collect.ImmutableList;
import com.google.j2cl.common.OutputUtils;
import com.google.j2cl.common.Problems;
import com.google.j2cl.common.SourceUtils.FileInfo;
import com.google.j2cl.transpiler.J2clTranspiler;
import com.google.j2cl.transpiler.J2clTranspilerOptions;
import com.google.j2cl.transpiler.backend.Backend;
import com.google.j2cl.transpiler.frontend.Frontend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs J2CL outside Maven, on the classes that we change in its library. The arguments are the sources' folder, the output's, and jars. */
public final class TranspileLibrary {
    private TranspileLibrary() {}

    private static List<FileInfo> filesIn(Path root, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(suffix)).sorted()
                    .map(file -> FileInfo.create(file.toString(), root.relativize(file).toString())).toList();
        }
    }

    public static void main(String[] args) throws IOException {
        Path root = Path.of(args[0]);
        Problems problems = new Problems();
        try (OutputUtils.Output output = OutputUtils.initOutput(Files.createDirectories(Path.of(args[1])), problems)) {
            J2clTranspiler.transpile(J2clTranspilerOptions.newBuilder()
                    .setFrontend(Frontend.JDT).setBackend(Backend.CLOSURE).setOutput(output)
                    .setSources(filesIn(root, ".java")).setNativeSources(filesIn(root, ".native.js"))
                    .setClasspaths(List.of(args).subList(2, args.length))
                    .setEmitReadableLibraryInfo(false).setEmitReadableSourceMap(false).setGenerateKytheIndexingMetadata(false)
                    .setForbiddenAnnotations(ImmutableList.of()).setKotlincOptions(ImmutableList.of()).setWasmEntryPointStrings(ImmutableList.of())
                    .build(problems), problems);
        } catch (Problems.Exit e) {
            // The problems say why.
        }
        problems.getErrors().forEach(System.err::println);
        System.exit(problems.hasErrors() ? 1 : 0);
    }
}
