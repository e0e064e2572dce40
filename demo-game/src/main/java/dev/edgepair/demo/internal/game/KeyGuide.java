package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.hud.Help.Binding;
import dev.edgepair.demo.internal.hud.Help.KeyColumn;
import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.demo.internal.window.KeyLayout;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the player is told of the keys, by their names on this keyboard. */
record KeyGuide(KeyLayout layout) {
    List<KeyColumn> all() {
        List<Binding> playing = List.of(
                moving(),
                new Binding("Space", "jump, swim or fly up"),
                new Binding("Shift", "sneak, dive or fly down"),
                new Binding("Ctrl", "sprint; or " + layout.nameOf(InputKey.FORWARD) + " twice"),
                of(InputKey.F, "fly; or Space twice"),
                new Binding("Left click", "break"),
                new Binding("Right click", "place; open a door"),
                new Binding("Middle click", "pick"),
                new Binding("1-9, wheel", "choose from the hotbar"),
                of(InputKey.E, "search all the blocks"),
                of(InputKey.M, "mark a box, and save it"));
        List<Binding> comparing = List.of(
                of(InputKey.G, "guided tour"),
                of(InputKey.R, "swap the renderer"),
                of(InputKey.V, "side by side, wipe, heat map"),
                new Binding("Tab, arrows", "hold to move the wipe"),
                of(InputKey.P, "next preset"),
                of(InputKey.T, "switch each technique"),
                of(InputKey.I, "inspect the middle pixel"),
                new Binding("F2", "screenshot, or whole diff"),
                new Binding("F3", "statistics"),
                new Binding("F11", "full screen"),
                new Binding("Esc", "menu"));
        return List.of(new KeyColumn("Playing", playing), new KeyColumn("Renderers", comparing));
    }

    List<Binding> firstForPlay() {
        return List.of(moving(), of(InputKey.E, "blocks"), new Binding("F1", "all keys"), new Binding("Esc", "menu"));
    }

    List<Binding> firstForRenderers(boolean withTour) {
        List<Binding> all = List.of(
                of(InputKey.R, "swap renderer"),
                of(InputKey.T, "techniques"),
                of(InputKey.I, "inspect"),
                of(InputKey.G, "tour"));
        return withTour ? all : all.subList(0, all.size() - 1);
    }

    List<Binding> tourOffer() {
        return List.of(of(InputKey.G, "Take the tour: five techniques in two minutes"));
    }

    List<Binding> marking(String size) {
        return List.of(of(InputKey.M, "save these " + size + " blocks as a .schem"), new Binding("Esc", "cancel"));
    }

    private Binding moving() {
        return new Binding(
                Stream.of(InputKey.FORWARD, InputKey.STEP_LEFT, InputKey.BACK, InputKey.STEP_RIGHT)
                        .map(layout::nameOf)
                        .collect(Collectors.joining(" ")),
                "move");
    }

    private Binding of(InputKey key, String does) {
        return new Binding(layout.nameOf(key), does);
    }
}
