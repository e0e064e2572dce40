package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Terminal;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, runs a command, and turns whatever goes wrong into one line and an exit code. */
@Command(
        name = "edgepair",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        description = "A voxel engine with two renderers: OpenGL, and software that needs no GPU.",
        footerHeading = "%nExamples:%n",
        commandListHeading = "%nCommands:%n",
        footer = {
            "  edgepair                                         play; R swaps the renderer",
            "  edgepair render castle.litematic -o castle.png   a picture of a build",
            "  edgepair diff -o out                             both renderers on one view",
            "  edgepair render --help                           a command's options",
            "",
            "Exit codes: 0 done, 1 a diff limit was passed, 2 bad usage or input, 3 no such backend or display here."
        })
public final class Main implements Callable<Integer> {
    private static final List<Class<?>> COMMANDS = List.of(
            PlayCommand.class,
            TourCommand.class,
            RenderCommand.class,
            DiffCommand.class,
            BenchCommand.class,
            FlightCommand.class,
            InfoCommand.class,
            ScenesCommand.class);

    static {
        // Picocli would otherwise search by reflection for types that no option here has.
        System.getProperties().putIfAbsent("picocli.converters.excludes", "java\\.(sql|time).*");
        System.getProperties().putIfAbsent("picocli.disable.closures", "true");
    }

    @Spec
    private CommandSpec command;

    private Main() {}

    @Override
    public Integer call() {
        return FirstRun.run(command.commandLine());
    }

    public static void main(String[] args) {
        if (args.length > 0 && args[0].equals("render")) {
            HeadStart.on(RenderCommand.class);
        }
        System.exit(run(Terminal.writer(System.out), Terminal.writer(System.err), args));
    }

    /** Runs one command line, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            var commands = commandsFor(args)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(true)
                    .setUsageHelpLongOptionsMaxWidth(28)
                    .setParameterExceptionHandler((mistake, unused) -> misused(mistake, err))
                    .setExecutionExceptionHandler((thrown, command, parsed) -> failed(thrown, err));
            var sections = commands.getHelpSectionMap();
            sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new GroupedOptionList());
            return commands.setHelpSectionMap(sections).execute(args);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
            return failed(e, err);
        } finally {
            out.flush();
        }
    }

    /** Reading a command's annotations takes time, so when the first word names one, the others are left out. */
    private static CommandLine commandsFor(String... args) {
        var commands = new CommandLine(new Main());
        for (Class<?> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return commands.addSubcommand(command);
            }
        }
        COMMANDS.forEach(commands::addSubcommand);
        return commands;
    }

    private static int misused(ParameterException mistake, PrintWriter err) {
        List<String> suggestions =
                mistake instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        String advice = suggestions.isEmpty()
                ? "see '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'"
                : "did you mean " + suggestions.get(0) + "?";
        Terminal.complain(err, mistake.getMessage() + "; " + advice);
        return Exit.BAD_INPUT;
    }

    private static int failed(Throwable thrown, PrintWriter err) {
        Failure failure = Failure.of(thrown);
        Terminal.complain(err, failure.line());
        if (System.getenv("EDGEPAIR_TRACE") != null) {
            thrown.printStackTrace(err);
            err.flush();
        }
        return failure.exitCode();
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"edgepair " + (version == null ? "(not packaged)" : version)};
        }
    }
}
