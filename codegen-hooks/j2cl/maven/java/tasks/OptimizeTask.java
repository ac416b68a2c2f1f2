package strictfpj2cl.tasks;

import com.google.javascript.jscomp.CompilationLevel;
import com.vertispan.j2cl.build.provided.ClosureTask;
import com.vertispan.j2cl.build.task.Config;
import com.vertispan.j2cl.build.task.OutputTypes;
import com.vertispan.j2cl.build.task.Project;
import com.vertispan.j2cl.build.task.TaskContext;

/** The plugin's own Closure step, after which the calls that kept Closure from regrouping arithmetic can go. */
public final class OptimizeTask extends StrictfpTask {
    @Override
    public String getOutputType() {
        return OutputTypes.OPTIMIZED_JS;
    }

    @Override
    public Task resolve(Project project, Config config) {
        ClosureTask closure = new ClosureTask();
        FinalOutputTask stock = (FinalOutputTask) closure.resolve(project, config);
        inputs.addAll(closure.inputs);
        CompilationLevel level = CompilationLevel.fromString(config.getCompilationLevel());
        if (level == CompilationLevel.BUNDLE || level == CompilationLevel.WHITESPACE_ONLY) return stock;
        String bundle = config.getInitialScriptFilename();
        return new FinalOutputTask() {
            @Override
            public void execute(TaskContext context) throws Exception {
                stock.execute(context);
                Unshield.apply(context.outputPath().resolve("./" + bundle));
            }

            @Override
            public void finish(TaskContext context) throws Exception {
                stock.finish(context);
            }
        };
    }
}
