package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.game.view.Techniques;
import dev.edgepair.demo.internal.game.view.Viewport;
import dev.edgepair.demo.internal.hud.Notices;
import dev.edgepair.demo.internal.save.Autosaver;
import dev.edgepair.demo.internal.save.SaveFolder;
import dev.edgepair.demo.internal.save.Setting;
import dev.edgepair.demo.internal.save.Snapshot;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.scene.Stage;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** One sitting: the world or the scene that the player is in, the renderers that draw it, and its save. */
final class Session implements AutoCloseable {
    final Preferences preferences;
    final Notices notices;
    final Stage stage;
    final Backends backends;
    final Techniques techniques;
    final Viewport viewport;
    final Level level;
    final SaveFolder folder;

    private final Autosaver autosaver;
    private Optional<Visit> visit = Optional.empty();
    private boolean warnedOfLoss;
    private volatile boolean over;

    /** @param renderer one that has the software backend open */
    Session(
            Renderer renderer,
            BlockLooks looks,
            SaveFolder folder,
            BlockSource blocks,
            Snapshot start,
            Preferences preferences,
            Notices notices) {
        this.preferences = preferences;
        this.notices = notices;
        this.folder = folder;
        stage = new Stage(renderer, looks, start.origin().seed(), preferences.get(Setting.DISTANCE));
        backends = new Backends(renderer, notices::alarm);
        techniques = new Techniques(backends);
        viewport = new Viewport(backends, techniques);
        level = new Level(stage, blocks, start, preferences);
        autosaver = new Autosaver(folder);
    }

    Place place() {
        return visit.isPresent() ? visit.get() : level;
    }

    /** The scene that is being visited; nothing while in the world. */
    Optional<BuiltInScene> visited() {
        return visit.map(Visit::which);
    }

    /** Goes to a scene, at its own view unless given another. {@code terrain} leads back to the player's world. */
    void go(BuiltInScene where, Optional<Camera> camera, double seconds) {
        visit.ifPresent(old -> old.scene().close());
        visit = Optional.empty();
        techniques.holdForScene(Map.of());
        if (where != BuiltInScene.TERRAIN) {
            Scene scene = where.open(stage);
            visit = Optional.of(new Visit(where, scene, camera.orElseGet(() -> scene.camera(1)), seconds));
            techniques.holdForScene(where.switches());
        }
    }

    void save() {
        autosaver.save(level.snapshot(), preferences.toSave());
    }

    /** Saves if it is time, and keeps a failure in front of the player for as long as it lasts. */
    void autosave() {
        if (autosaver.isDue()) {
            save();
        }
        Optional<String> problem = autosaver.problem();
        warnedOfLoss &= problem.isPresent();
        String advice = warnedOfLoss ? "Quit again to leave without it." : "The last save is safe; trying again.";
        notices.pin(problem.map(reason -> "Your latest play is not saved: " + reason + ". " + advice));
    }

    /** Ends the session, unless that would lose play that the player has not been warned of. */
    void quit() {
        save();
        if (autosaver.await().isEmpty() || warnedOfLoss) {
            over = true;
        }
        warnedOfLoss = true;
    }

    /** Ends the session without asking. Any thread may call this. */
    void interrupt() {
        over = true;
    }

    boolean isOver() {
        return over;
    }

    /** Saves, also when it is an error that ends the game. */
    @Override
    public void close() throws IOException {
        try (level;
                autosaver) {
            save();
        }
    }
}
