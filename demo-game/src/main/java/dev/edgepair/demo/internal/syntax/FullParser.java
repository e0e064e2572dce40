package dev.edgepair.demo.internal.syntax;

import dev.edgepair.demo.internal.syntax.Option.Takes;
import java.io.PrintWriter;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads any command line with picocli, which also writes the help and explains mistakes. */
public final class FullParser {
    private static final int HELP_WIDTH = 110;
    private static final int OPTIONS_WIDTH = 28;

    static {
        // Picocli would otherwise search by reflection for types that no option here has.
        System.getProperties().putIfAbsent("picocli.converters.excludes", "java\\.(sql|time).*");
        System.getProperties().putIfAbsent("picocli.disable.closures", "true");
    }

    private final String version;
    private final Map<CommandSpec, Command> commands = new IdentityHashMap<>();
    private final Map<OptionSpec, Option<?>> options = new IdentityHashMap<>();
    private final CommandSpec root;

    /** @param program what runs when no command is named */
    public FullParser(String name, String version, Command program) {
        this.version = version;
        root = specOf(name, program);
    }

    public void add(String name, Command command) {
        root.addSubcommand(name, specOf(name, command));
    }

    /**
     * Gives the words to the command that they name, and returns it; or prints the help or version that they ask for.
     *
     * @throws UsageException with the mistake, and advice
     */
    public Optional<Command> parse(PrintWriter out, String... words) {
        var parser = new CommandLine(root)
                .setOut(out)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(OPTIONS_WIDTH);
        try {
            ParseResult parsed = parser.parseArgs(words);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Optional.empty();
            }
            return Optional.of(filled(parsed.hasSubcommand() ? parsed.subcommand() : parsed));
        } catch (ParameterException mistake) {
            throw new UsageException(mistake.getMessage() + "; " + advice(mistake));
        }
    }

    private Command filled(ParseResult parsed) {
        Command command = Objects.requireNonNull(commands.get(parsed.commandSpec()));
        for (OptionSpec matched : parsed.matchedOptionsSet()) {
            Option<?> option = options.get(matched);
            if (option != null && !option.isFlag()) {
                matched.originalStringValues().forEach(word -> command.give(option, word));
            } else if (option != null && matched.<Boolean>getValue()) {
                command.give(option, "true");
            }
        }
        Option<?> operands = command.operands;
        if (operands != null) {
            parsed.commandSpec()
                    .positionalParameters()
                    .get(0)
                    .originalStringValues()
                    .forEach(word -> command.give(operands, word));
        }
        return command;
    }

    private static String advice(ParameterException mistake) {
        List<String> suggestions =
                mistake instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        return suggestions.isEmpty()
                ? "see '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'"
                : "did you mean " + suggestions.get(0) + "?";
    }

    private CommandSpec specOf(String name, Command command) {
        CommandSpec spec = CommandSpec.create().name(name).version(version);
        for (Option<?> option : command.all()) {
            OptionSpec declared = specOf(option);
            options.put(declared, option);
            spec.addOption(declared);
        }
        if (command.operands != null) {
            spec.addPositional(operandsSpec(command.operands));
        }
        UsageMessageSpec usage = spec.mixinStandardHelpOptions(true)
                .usageMessage()
                .description(command.summary)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(HELP_WIDTH)
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer(command.examples.toArray(String[]::new));
        usage.sectionMap()
                .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, (Help help) -> GroupedOptionList.of(command, help));
        commands.put(spec, command);
        return spec;
    }

    private static OptionSpec specOf(Option<?> option) {
        OptionSpec.Builder spec = option.shortName().equals(option.name())
                ? OptionSpec.builder(option.name())
                : OptionSpec.builder(option.shortName(), option.name());
        spec.description(option.description).required(option.required).hidden(option.hidden);
        if (option.isFlag()) {
            return spec.type(boolean.class).initialValue(false).build();
        }
        return spec.paramLabel(option.label())
                .type(option.takes == Takes.ONE ? String.class : String[].class)
                .splitRegex(option.takes == Takes.LISTS ? "," : "")
                .hideParamSyntax(option.takes == Takes.LISTS)
                .converters(checker(option))
                .build();
    }

    private static PositionalParamSpec operandsSpec(Option<?> operands) {
        return PositionalParamSpec.builder()
                .paramLabel(operands.label())
                .hideParamSyntax(true)
                .description(operands.description)
                .index(operands.takes == Takes.ONE ? "0" : "0..*")
                .arity(operands.required ? "1" : "0..1")
                .required(operands.required)
                .type(operands.takes == Takes.ONE ? String.class : String[].class)
                .converters(checker(operands))
                .build();
    }

    private static ITypeConverter<String> checker(Option<?> option) {
        return text -> {
            try {
                option.read(text);
                return text;
            } catch (UsageException refused) {
                throw new TypeConversionException(refused.getMessage());
            }
        };
    }
}
