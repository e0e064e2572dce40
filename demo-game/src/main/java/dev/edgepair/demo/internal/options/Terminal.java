package dev.edgepair.demo.internal.options;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's words go: results to standard output, as prose or as JSON, and all else to standard error. */
public final class Terminal {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print one JSON object on standard output, and nothing else there.")
    private boolean json;

    private volatile @Nullable Progress progress;
    private boolean outputIsTaken;

    /** In the locale's encoding, which from Java 18 on need not be the JVM's default. */
    public static PrintWriter writer(PrintStream stream) {
        String encoding = System.getProperty("native.encoding", "UTF-8");
        return new PrintWriter(
                stream, true, Charset.isSupported(encoding) ? Charset.forName(encoding) : StandardCharsets.UTF_8);
    }

    /** Prints a result for a person, unless JSON was asked for. */
    public void say(String text) {
        if (!json && !outputIsTaken) {
            eraseProgress();
            print(command.commandLine().getOut(), text);
        }
    }

    /** Standard output, for bytes. No prose goes there from now on. */
    public PrintStream takeOutput() {
        outputIsTaken = true;
        return System.out;
    }

    public boolean wantsJson() {
        return json;
    }

    /** Prints the result for a script, if JSON was asked for. */
    public void report(JsonObject result) {
        if (json) {
            var gson = new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting();
            print(command.commandLine().getOut(), gson.create().toJson(result));
        }
    }

    /** Any thread may warn. */
    public void warn(String warning) {
        complain("warning: " + warning);
    }

    public void complain(String problem) {
        eraseProgress();
        complain(command.commandLine().getErr(), problem);
    }

    private void eraseProgress() {
        Progress shown = progress;
        if (shown != null) {
            shown.erase();
        }
    }

    public Progress progress(String task) {
        var started = new Progress(command.commandLine().getErr(), task);
        progress = started;
        return started;
    }

    /** Prints a problem as one line, whatever a file's name or content has put in it. */
    public static void complain(PrintWriter err, String problem) {
        print(err, "edgepair: " + oneLine(problem).strip());
    }

    /** Each run of control characters becomes a space. */
    public static String oneLine(String text) {
        var line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isISOControl(text.charAt(i))) {
                line.append(text.charAt(i));
            } else if (i == 0 || !Character.isISOControl(text.charAt(i - 1))) {
                line.append(' ');
            }
        }
        return line.toString();
    }

    private static void print(PrintWriter to, String text) {
        to.println(text);
        to.flush();
    }
}
