package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.OptionGroup;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's own options in its help, then each {@link OptionGroup} under its heading. */
final class GroupedOptionList implements IHelpSectionRenderer {
    @Override
    public String render(Help help) {
        List<OptionSpec> own = new ArrayList<>(help.commandSpec().options());
        var groups = new StringBuilder();
        addGroups(help, help.commandSpec(), own, groups);
        return help.optionListExcludingGroups(own) + groups;
    }

    private static void addGroups(Help help, CommandSpec holder, List<OptionSpec> own, StringBuilder groups) {
        for (CommandSpec mixin : holder.mixins().values()) {
            if (mixin.userObject() instanceof OptionGroup group) {
                own.removeAll(mixin.options());
                groups.append(help.createHeading("%n%s:%n", group.heading()));
                groups.append(help.optionListExcludingGroups(mixin.options()));
            }
            addGroups(help, mixin, own, groups);
        }
    }
}
