package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.ViewMode;
import dev.edgepair.demo.internal.hud.Menu;
import dev.edgepair.demo.internal.hud.MenuRow;
import dev.edgepair.demo.internal.hud.MenuRow.Button;
import dev.edgepair.demo.internal.hud.MenuRow.Choice;
import dev.edgepair.demo.internal.hud.MenuRow.Range;
import dev.edgepair.demo.internal.hud.MenuRow.Slider;
import dev.edgepair.demo.internal.save.Setting;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.render.Switch;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What is on each page of the menu. */
final class Menus {
    static final int GAME_PAGE = 0;
    static final int TECHNIQUES_PAGE = 1;

    private static final int MINUTES_A_DAY = 24 * 60;
    private static final double SECONDS_A_MINUTE = 1200.0 / MINUTES_A_DAY;

    /** The clock reads 0 seconds at nine in the morning. */
    private static final int MINUTES_AT_ZERO = 9 * 60;

    private final Session session;
    private final Runnable resume;

    private Menus(Session session, Runnable resume) {
        this.session = session;
        this.resume = resume;
    }

    static Menu of(Session session, Runnable resume) {
        var menus = new Menus(session, resume);
        return new Menu(List.of(
                new Menu.Page("Game", menus::game),
                new Menu.Page("Techniques", menus::techniques),
                new Menu.Page("Scenes", menus::scenes)));
    }

    private List<MenuRow> game() {
        List<String> views =
                Arrays.stream(ViewMode.values()).map(ViewMode::label).toList();
        return List.of(
                new Button("Resume", "Arrows, Enter and Tab work here as well as the mouse.", "Esc", resume),
                new Choice(
                        "Renderer",
                        "The backend that draws. R swaps it at any time.",
                        session.backends.names(),
                        session.stage.renderer().backend(),
                        session.backends::use),
                new Choice(
                        "View",
                        "Compare two renderers live. V changes it at any time.",
                        views,
                        session.viewport.mode().label(),
                        label -> session.viewport.setMode(ViewMode.values()[views.indexOf(label)])),
                slider(Setting.DISTANCE, "View distance", "", "How far you see, in chunks of 16 blocks."),
                slider(Setting.FIELD_OF_VIEW, "Field of view", "", "In degrees, from top to bottom."),
                slider(Setting.SENSITIVITY, "Sensitivity", "%", "How fast the mouse turns you."),
                slider(Setting.RENDER_SCALE, "Render scale", "%", "Draw fewer pixels, for speed. Text stays crisp."),
                slider(Setting.FRAME_CAP, "Frame cap", "", "The most frames drawn in a second."),
                timeOfDay(),
                new Button("Save and quit", "The world also saves itself every five seconds.", "", session::quit));
    }

    private Slider slider(Setting setting, String label, String unit, String description) {
        int value = session.preferences.get(setting);
        var range = new Range(setting.min(), setting.max(), setting.step());
        return new Slider(
                label, description, range, value, value + unit, chosen -> session.preferences.set(setting, chosen));
    }

    private Slider timeOfDay() {
        int minutes =
                Math.floorMod(Math.round(session.level.seconds() / SECONDS_A_MINUTE) + MINUTES_AT_ZERO, MINUTES_A_DAY);
        return new Slider(
                "Time of day",
                "A day and a night last twenty minutes.",
                new Range(0, MINUTES_A_DAY - 15, 15),
                minutes,
                String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60),
                chosen -> session.level.setSeconds(
                        Math.floorMod(chosen - MINUTES_AT_ZERO, MINUTES_A_DAY) * SECONDS_A_MINUTE));
    }

    private List<MenuRow> techniques() {
        return session.techniques.switches().stream().map(this::rowOf).toList();
    }

    private MenuRow rowOf(Switch each) {
        String name = each.name();
        String description = session.techniques.owner() + ": " + each.description();
        if (!each.choices().isEmpty()) {
            return new Choice(
                    name, description, each.choices(), each.value(), value -> session.techniques.set(name, value));
        }
        int count = Integer.parseInt(each.value());
        int most = Math.min(Switch.MAX_COUNT, 2 * Runtime.getRuntime().availableProcessors());
        return new Slider(
                name,
                description,
                new Range(1, Math.max(most, count), 1),
                count,
                each.value(),
                value -> session.techniques.set(name, String.valueOf(value)));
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
