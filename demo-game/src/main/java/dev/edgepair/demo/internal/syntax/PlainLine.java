package dev.edgepair.demo.internal.syntax;

import dev.edgepair.demo.internal.syntax.Option.Takes;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Reads the usual command line, which is right and spelt plainly, without the start of picocli. All else is left to the
 * {@link FullParser}: help, mistakes, and forms such as {@code -oFILE}.
 */
public final class PlainLine {
    private final Command command;
    private final Map<String, Option<?>> named = new HashMap<>();

    private PlainLine(Command command) {
        this.command = command;
        for (Option<?> option : command.all()) {
            named.put(option.name(), option);
            named.put(option.shortName(), option);
        }
    }

    /** Returns whether the words were plain. If not, the command has taken some of them, and is of no more use. */
    public static boolean read(List<String> words, Command command) {
        var line = new PlainLine(command);
        try {
            for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
                String word = rest.next();
                if (!(word.startsWith("-") ? line.takeOption(word, rest) : line.takeOperand(word))) {
                    return false;
                }
            }
        } catch (UsageException refused) {
            return false;
        }
        return line.isComplete();
    }

    private boolean takeOperand(String word) {
        Option<?> operands = command.operands;
        return operands != null && !(operands.takes == Takes.ONE && operands.isGiven()) && take(operands, word);
    }

    private boolean takeOption(String word, Iterator<String> rest) {
        int equals = word.indexOf('=');
        Option<?> option = named.get(equals < 0 ? word : word.substring(0, equals));
        if (option == null) {
            return false;
        }
        if (equals >= 0) {
            return !option.isFlag() && take(option, word.substring(equals + 1));
        }
        return option.isFlag() ? take(option, "true") : rest.hasNext() && take(option, rest.next());
    }

    private boolean take(Option<?> option, String value) {
        boolean mayBeAnOption = value.length() > 1 && value.charAt(0) == '-' && !Character.isDigit(value.charAt(1));
        if (value.isEmpty() || mayBeAnOption) {
            return false;
        }
        command.give(option, value);
        return true;
    }

    private boolean isComplete() {
        for (Option<?> option : named.values()) {
            if (option.required && !option.isGiven()) {
                return false;
            }
        }
        Option<?> operands = command.operands;
        return operands == null || !operands.required || operands.isGiven();
    }
}
