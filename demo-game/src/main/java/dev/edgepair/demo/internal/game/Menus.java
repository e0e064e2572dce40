package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.game.view.ViewMode;
import dev.edgepair.demo.internal.hud.Menu;
import dev.edgepair.demo.internal.hud.MenuRow;
import dev.edgepair.demo.internal.hud.MenuRow.Button;
import dev.edgepair.demo.internal.hud.MenuRow.Dimmed;
import dev.edgepair.demo.internal.hud.MenuRow.Field;
import dev.edgepair.demo.internal.hud.MenuRow.Range;
import dev.edgepair.demo.internal.hud.MenuRow.SectionTitle;
import dev.edgepair.demo.internal.hud.MenuRow.Selector;
import dev.edgepair.demo.internal.hud.MenuRow.Slider;
import dev.edgepair.demo.internal.hud.TypedText;
import dev.edgepair.demo.internal.save.DataFolder;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.window.InputKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** What is on each page of the menu. */
final class Menus {
    static final int GAME_PAGE = 0;
    static final int TECHNIQUES_PAGE = 1;

    private static final int MINUTES_A_DAY = 24 * 60;
    private static final double SECONDS_A_MINUTE = 1200.0 / MINUTES_A_DAY;

    /** The clock reads 0 seconds at nine in the morning. */
    private static final int MINUTES_AT_ZERO = 9 * 60;

    private static final int RANDOM_SEEDS = 1_000_000;

    private final Session session;
    private final HudOverlay overlay;
    private final TypedText seed = new TypedText("type, or Enter");
    private List<Path> worlds = List.of();

    Menus(Session session, HudOverlay overlay) {
        this.session = session;
        this.overlay = overlay;
    }

    Menu menu() {
        return new Menu(List.of(
                new Menu.Page("Game", this::game),
                new Menu.Page("Techniques", () -> TechniquePage.rows(session, overlay)),
                new Menu.Page("Worlds", this::worlds),
                new Menu.Page("Scenes", this::scenes)));
    }

    /** Looks for saved worlds again, which is too slow for every frame. */
    void refresh() {
        Path here = session.level().folder().toAbsolutePath().normalize();
        Set<Path> found = new LinkedHashSet<>(List.of(here));
        found.addAll(session.played());
        try {
            session.data.worlds().forEach(folder -> found.add(folder.normalize()));
        } catch (IOException | UncheckedIOException e) {
            session.notices.alarm("The worlds in " + session.data.path() + " cannot be listed.");
        }
        worlds = List.copyOf(found);
    }

    private List<MenuRow> game() {
        List<String> views =
                Arrays.stream(ViewMode.values()).map(ViewMode::label).toList();
        List<String> backends = session.backends.names();
        List<String> renderers = backends.stream().map(Backends::inWords).toList();
        MenuRow distance =
                slider(Preference.DISTANCE, "View distance", " chunks", "How far you see, in chunks of 16 blocks.");
        return List.of(
                new Button(
                        "Resume", "Arrows, Enter and Tab work here as well as the mouse.", "Esc", overlay::closeScreen),
                new Button(
                        "Take the tour",
                        "See what each of the five techniques does, in two minutes. Your world waits.",
                        overlay.nameOf(InputKey.G),
                        overlay::startTour),
                new Selector(
                        "Renderer",
                        "What draws the picture. " + overlay.nameOf(InputKey.R) + " swaps it at any time.",
                        renderers,
                        Backends.inWords(session.renderer.backend()),
                        words -> session.backends.use(backends.get(renderers.indexOf(words)))),
                new Selector(
                        "View",
                        "Compare two renderers live. " + overlay.nameOf(InputKey.V) + " changes it at any time.",
                        views,
                        session.viewport.mode().label(),
                        label -> session.viewport.setMode(ViewMode.values()[views.indexOf(label)])),
                session.level().world().isFinite()
                        ? new Dimmed(distance, "No effect here: a build is shown whole.")
                        : distance,
                slider(Preference.FIELD_OF_VIEW, "Field of view", " deg", "In degrees, from top to bottom."),
                slider(Preference.SENSITIVITY, "Sensitivity", "%", "How fast the mouse turns you."),
                slider(Preference.RENDER_SCALE, "Render scale", "%", "Draw fewer pixels, for speed. Text stays crisp."),
                toggle(
                        Preference.HOLD_FRAME_RATE,
                        "Hold frame rate",
                        "Lower the render scale by itself while frames are slow."),
                slider(Preference.FRAME_CAP, "Frame cap", " fps", "The most frames drawn in a second."),
                toggle(Preference.SHADOWS, "Shadows", "The sun and the moon cast shadows, which takes time to draw."),
                toggle(
                        Preference.CREATURES,
                        "Creatures",
                        "Animals, birds, fish, boats and flags, and the block in your hand."),
                timeOfDay(),
                new Button("Save and quit", "The world also saves itself every few seconds.", "", session::quit));
    }

    private Selector toggle(Preference setting, String label, String description) {
        List<String> states = List.of("off", "on");
        return new Selector(
                label,
                description,
                states,
                states.get(session.preferences.get(setting)),
                state -> session.preferences.set(setting, states.indexOf(state)));
    }

    private Slider slider(Preference setting, String label, String unit, String description) {
        int value = session.preferences.get(setting);
        var range = new Range(setting.min(), setting.max(), setting.step());
        return new Slider(
                label, description, range, value, value + unit, chosen -> session.preferences.set(setting, chosen));
    }

    private Slider timeOfDay() {
        int minutes = Math.floorMod(
                Math.round(session.level().seconds() / SECONDS_A_MINUTE) + MINUTES_AT_ZERO, MINUTES_A_DAY);
        return new Slider(
                "Time of day",
                "A day and a night last twenty minutes.",
                new Range(0, MINUTES_A_DAY - 15, 15),
                minutes,
                String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60),
                chosen -> session.level()
                        .setSeconds(Math.floorMod(chosen - MINUTES_AT_ZERO, MINUTES_A_DAY) * SECONDS_A_MINUTE));
    }

    private List<MenuRow> worlds() {
        List<MenuRow> rows = new ArrayList<>();
        rows.add(new Field(
                "New, from a seed",
                "Any number or word, or nothing for a surprise. Or drop a build on the window.",
                seed,
                () -> {
                    session.wantSeed(seedOf(seed.text()));
                    seed.clear();
                    overlay.closeScreen();
                }));
        rows.add(new SectionTitle("Your worlds"));
        for (Path folder : worlds) {
            boolean here = folder.equals(worlds.get(0));
            rows.add(new Button(DataFolder.titleOf(folder), folder.toString(), here ? "you are here" : "", () -> {
                session.want(folder);
                overlay.closeScreen();
            }));
        }
        return rows;
    }

    static long seedOf(String typed) {
        try {
            return typed.isBlank() ? ThreadLocalRandom.current().nextInt(RANDOM_SEEDS) : Long.parseLong(typed.strip());
        } catch (NumberFormatException word) {
            return typed.strip().hashCode();
        }
    }

    private List<MenuRow> scenes() {
        return Arrays.stream(BuiltInScene.values()).map(this::rowOf).toList();
    }

    private MenuRow rowOf(BuiltInScene scene) {
        boolean home = scene == BuiltInScene.TERRAIN;
        return new Button(
                home ? "your world" : scene.id(),
                home ? "Where you build. It waits while you visit the others." : scene.description() + ".",
                session.visited().orElse(BuiltInScene.TERRAIN) == scene ? "you are here" : "",
                () -> session.go(scene, Optional.empty(), 0));
    }
}
