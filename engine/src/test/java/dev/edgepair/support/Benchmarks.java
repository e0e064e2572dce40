package dev.edgepair.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** JMH's command line, kept to the module that Maven is building: the profile {@code jmh} runs it in each. */
public final class Benchmarks {
    private static final Path OWN_LIST = Path.of("target/jmh/test-classes/META-INF/BenchmarkList");

    private Benchmarks() {}

    public static void main(String[] args) throws CommandLineOptionException, RunnerException {
        if (!Files.exists(OWN_LIST)) {
            return;
        }
        var options = new CommandLineOptions(args);
        List<String> wanted = options.getIncludes().isEmpty() ? List.of(".") : options.getIncludes();
        OutputFormat silent = OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT);
        Set<BenchmarkListEntry> own =
                BenchmarkList.fromFile(OWN_LIST.toString()).find(silent, wanted, options.getExcludes());
        if (own.isEmpty()) {
            return;
        }
        ChainedOptionsBuilder builder = new OptionsBuilder().parent(options).shouldFailOnError(true);
        for (BenchmarkListEntry entry : BenchmarkList.defaultList().getAll(silent, List.of())) {
            if (own.stream().noneMatch(mine -> mine.getUsername().equals(entry.getUsername()))) {
                builder.exclude("^" + Pattern.quote(entry.getUsername()) + "$");
            }
        }
        new Runner(builder.build()).run();
    }
}
