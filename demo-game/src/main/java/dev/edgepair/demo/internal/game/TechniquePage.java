package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.game.view.ViewMode;
import dev.edgepair.demo.internal.hud.MenuRow;
import dev.edgepair.demo.internal.hud.MenuRow.Button;
import dev.edgepair.demo.internal.hud.MenuRow.Dimmed;
import dev.edgepair.demo.internal.hud.MenuRow.Range;
import dev.edgepair.demo.internal.hud.MenuRow.SectionTitle;
import dev.edgepair.demo.internal.hud.MenuRow.Selector;
import dev.edgepair.demo.internal.hud.MenuRow.Slider;
import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Switch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The T menu: the switches under their techniques, in plain words. One that it does not know goes at the end. */
final class TechniquePage {
    private static final double CUT_AHEAD = 6;

    private final Session session;
    private final HudOverlay overlay;
    private final Map<String, Switch> left = new LinkedHashMap<>();
    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<MenuRow> rows = new ArrayList<>();

    private TechniquePage(Session session, HudOverlay overlay) {
        this.session = session;
        this.overlay = overlay;
        for (Switch each : session.techniques.switches()) {
            left.put(each.name(), each);
            values.put(each.name(), each.value());
        }
    }

    static List<MenuRow> rows(Session session, HudOverlay overlay) {
        var page = new TechniquePage(session, overlay);
        if (session.techniques.owner().equals(Backends.SOFTWARE)) {
            page.addTechniques();
        }
        page.add(page.left.keySet().toArray(String[]::new));
        return page.rows;
    }

    private void addTechniques() {
        add("preset");
        rows.add(new SectionTitle("1  Edge-pair interpolation"));
        add("walk", "pair", "count", "trim", "centre");
        rows.add(new SectionTitle("2  One adder, two register files"));
        rows.add(new Selector(
                "Cut the view open",
                "One more value in the register files, the distance to a plane, slices the world.",
                List.of("off", "on"),
                session.planes().isEmpty() ? "off" : "on",
                value -> session.setPlanes(value.equals("on") ? List.of(planeAhead()) : List.of())));
        rows.add(new SectionTitle("3  Quadratic perspective"));
        add("perspective");
        rows.add(new SectionTitle("4  Banked repeat addressing"));
        rows.add(new Button(
                "Inspect the middle pixel",
                "Always on: a mask and a bank repeat each texture. The inspector shows the bits.",
                overlay.nameOf(InputKey.I),
                () -> overlay.toggle(HudOverlay.Panel.INSPECTOR)));
        rows.add(new SectionTitle("5  Per-channel antialiasing"));
        add("filter", "first-filter", "second-filter", "magnify", "controller", "frequencies", "channels");
        rows.add(new SectionTitle("Looking inside"));
    }

    /** Upright, along the block grid, and through the middle of a row of blocks a few steps ahead. */
    private Plane planeAhead() {
        Camera eye = session.place().camera();
        double quarter = Math.round(eye.yaw() / 90) * Math.PI / 2;
        double x = (double) Math.round(-Math.sin(quarter));
        double z = (double) Math.round(Math.cos(quarter));
        return new Plane(x, 0, z, -(Math.floor(x * eye.x() + z * eye.z()) + CUT_AHEAD + 0.5));
    }

    private void add(String... names) {
        for (String name : names) {
            Switch each = left.remove(name);
            if (each != null) {
                MenuRow row = rowOf(each);
                rows.add(whyIdle(name)
                        .<MenuRow>map(reason -> new Dimmed(row, reason))
                        .orElse(row));
            }
        }
    }

    private MenuRow rowOf(Switch each) {
        String name = each.name();
        String label = SwitchWords.label(name);
        String description = SwitchWords.explanation(each);
        if (!each.choices().isEmpty()) {
            List<String> words = each.choices().stream()
                    .map(choice -> SwitchWords.value(name, choice))
                    .toList();
            return new Selector(
                    label,
                    description,
                    words,
                    SwitchWords.value(name, each.value()),
                    word -> session.techniques.set(name, each.choices().get(words.indexOf(word))));
        }
        int count = Integer.parseInt(each.value());
        int most = Math.min(Switch.MAX_COUNT, 2 * Runtime.getRuntime().availableProcessors());
        return new Slider(
                label,
                description,
                new Range(1, Math.max(most, count), 1),
                count,
                each.value(),
                value -> session.techniques.set(name, String.valueOf(value)));
    }

    private Optional<String> whyIdle(String name) {
        String inUse = session.renderer.backend();
        if (session.viewport.mode() == ViewMode.SINGLE && !inUse.equals(session.techniques.owner())) {
            return Optional.of("No effect while " + Backends.inWords(inUse) + " draws: " + overlay.nameOf(InputKey.R)
                    + " swaps the renderer.");
        }
        return whyIdle(name, values);
    }

    /** Why a switch of the software renderer changes nothing while the others have these values. */
    static Optional<String> whyIdle(String name, Map<String, String> values) {
        if (Set.of("pair", "count", "trim", "centre").contains(name) && "rows".equals(values.get("walk"))) {
            return Optional.of("No effect on flat quads while they are filled in rows; only on cloth.");
        }
        Set<String> perChannel =
                Set.of("first-filter", "second-filter", "magnify", "controller", "frequencies", "channels");
        if (perChannel.contains(name) && !"per-channel".equals(values.get("filter"))) {
            return Optional.of("No effect unless far textures are filtered by channel.");
        }
        if (name.equals("frequencies") && "off".equals(values.get("controller"))) {
            return Optional.of("No effect while every channel is filtered.");
        }
        return Optional.empty();
    }
}
