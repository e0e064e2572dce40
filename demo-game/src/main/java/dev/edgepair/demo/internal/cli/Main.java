package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.syntax.Command;
import dev.edgepair.demo.internal.syntax.FullParser;
import dev.edgepair.demo.internal.syntax.PlainLine;
import dev.edgepair.demo.internal.syntax.UsageException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/** Parses the command line, runs a command, and turns whatever goes wrong into one line and an exit code. */
public final class Main {
    private static final String NAME = "edgepair";

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Terminal.writer(System.out), Terminal.writer(System.err), args));
    }

    /** Runs one command line, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return execute(out, err, args);
        } catch (UsageException mistake) {
            Terminal.complain(err, String.valueOf(mistake.getMessage()));
            return Exit.BAD_INPUT;
        } catch (IOException
                | InterruptedException
                | RuntimeException
                | OutOfMemoryError
                | StackOverflowError
                | LinkageError e) {
            return failed(e, err);
        } finally {
            out.flush();
        }
    }

    /** Runs one command line, and lets out what it throws. */
    static int execute(PrintWriter out, PrintWriter err, String... args) throws IOException, InterruptedException {
        Optional<Command> command = args.length == 0 ? Optional.of(new FirstRun(out, err)) : parse(out, err, args);
        try {
            return command.isPresent() ? command.get().run() : Exit.DONE;
        } catch (UsageException mistake) {
            String help = NAME + (args.length == 0 ? "" : " " + args[0]) + " --help";
            throw new UsageException(mistake.getMessage() + "; see '" + help + "'");
        }
    }

    /** Empty if the words asked only for the help or the version, and got it. */
    private static Optional<Command> parse(PrintWriter out, PrintWriter err, String... args) {
        for (CommandName name : CommandName.values()) {
            if (name.word().equals(args[0])) {
                Command command = name.create(new Terminal(out, err));
                if (PlainLine.read(List.of(args).subList(1, args.length), command)) {
                    return Optional.of(command);
                }
            }
        }
        var parser = new FullParser(NAME, version(), new FirstRun(out, err));
        for (CommandName name : CommandName.values()) {
            parser.add(name.word(), name.create(new Terminal(out, err)));
        }
        return parser.parse(out, args);
    }

    private static String version() {
        String version = Main.class.getPackage().getImplementationVersion();
        return NAME + " " + (version == null ? "(not packaged)" : version);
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
}
