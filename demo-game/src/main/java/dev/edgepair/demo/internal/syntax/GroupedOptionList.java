package dev.edgepair.demo.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's own options in its help, then each group that has a heading. */
final class GroupedOptionList {
    private GroupedOptionList() {}

    static String of(Command command, Help help) {
        List<OptionSpec> own = new ArrayList<>(help.commandSpec().options());
        own.removeIf(OptionSpec::hidden);
        var groups = new StringBuilder();
        addGroups(help, command, own, groups);
        return help.optionListExcludingGroups(own) + groups;
    }

    private static void addGroups(Help help, Options holder, List<OptionSpec> own, StringBuilder groups) {
        for (Options group : holder.included) {
            if (!group.heading.isEmpty()) {
                List<OptionSpec> listed = group.own.stream()
                        .map(option -> help.commandSpec().findOption(option.name()))
                        .toList();
                own.removeAll(listed);
                groups.append(help.createHeading("%n%s:%n", group.heading));
                groups.append(help.optionListExcludingGroups(listed));
            }
            addGroups(help, group, own, groups);
        }
    }
}
