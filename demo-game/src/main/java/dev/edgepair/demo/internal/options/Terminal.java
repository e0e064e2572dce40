package dev.edgepair.demo.internal.options;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Where a command's words go: results to standard output, as prose or as JSON, and all else to standard error. */
public final class Terminal extends Options {
    private final Option<String> json =
            flag("--json", "Print one JSON object on standard output, and nothing else there.");

    private final PrintWriter out;
    private final PrintWriter err;
    private volatile @Nullable Progress progress;
    private boolean outputIsTaken;

    public Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** In the locale's encoding, which from Java 18 on need not be the JVM's default. */
    public static PrintWriter writer(PrintStream stream) {
        String encoding = System.getProperty("native.encoding", "UTF-8");
        return new PrintWriter(
                stream, true, Charset.isSupported(encoding) ? Charset.forName(encoding) : StandardCharsets.UTF_8);
    }

    /** Prints a result for a person, unless JSON was asked for. */
    public void say(String text) {
        if (!wantsJson() && !outputIsTaken) {
            eraseProgress();
            print(out, text);
        }
    }

    /** Standard output, for bytes. No prose goes there from now on. */
    public PrintStream takeOutput() {
        outputIsTaken = true;
        return System.out;
    }

    public boolean wantsJson() {
        return json.isGiven();
    }

    /** Prints the result for a script, if JSON was asked for. */
    public void report(JsonObject result) {
        if (wantsJson()) {
            var gson = new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting();
            print(out, gson.create().toJson(result));
        }
    }

    /** Any thread may warn. */
    public void warn(String warning) {
        complain("warning: " + warning);
    }

    public void complain(String problem) {
        eraseProgress();
        complain(err, problem);
    }

    private void eraseProgress() {
        Progress shown = progress;
        if (shown != null) {
            shown.erase();
        }
    }

    public Progress progress(String task) {
        var started = new Progress(err, task);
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
