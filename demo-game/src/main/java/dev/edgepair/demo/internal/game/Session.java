package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.game.view.Switchboard;
import dev.edgepair.demo.internal.game.view.Viewport;
import dev.edgepair.demo.internal.hud.Notices;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.save.DataFolder;
import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Packs;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.SavedWorld;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** One sitting: the world or the scene that the player is in, the renderers that draw it, and its save. */
final class Session implements AutoCloseable {
    /**
     * What lasts from one world to the next.
     *
     * @param renderer one that has the software backend open
     * @param window its size at the start
     */
    record Setup(
            Renderer renderer,
            Packs packs,
            WorldBuilder worlds,
            DataFolder data,
            Path settingsFolder,
            Notices notices,
            Size window) {}

    final Renderer renderer;
    final Packs packs;
    final DataFolder data;
    final Preferences preferences;
    final Notices notices;
    final Backends backends;
    final Switchboard techniques;
    final Viewport viewport;
    final BoxMarker marker;

    private final Setup setup;
    private final Set<Path> played = new LinkedHashSet<>();
    private PlayedWorld level;
    private Optional<Visit> visit = Optional.empty();
    private Optional<WorldChoice> wanted = Optional.empty();
    private List<Plane> planes = List.of();
    private boolean warnedOfLoss;
    private volatile boolean over;

    /** @param eye where to start, flying, if not where the save or a new world would */
    Session(Setup setup, HeldWorld first, Preferences preferences, Optional<Camera> eye) {
        this.setup = setup;
        this.preferences = preferences;
        renderer = setup.renderer();
        packs = setup.packs();
        data = setup.data();
        notices = setup.notices();
        backends = new Backends(renderer, notices::alarm);
        techniques = new Switchboard(backends);
        viewport = new Viewport(backends, techniques);
        marker = new BoxMarker(notices);
        level = levelOf(first, eye);
    }

    private PlayedWorld levelOf(HeldWorld held, Optional<Camera> eye) {
        SavedPlayer player = held.folder()
                .saved()
                .map(SavedWorld::player)
                .orElseGet(() -> NewWorld.playerIn(held, preferences, setup.window()));
        played.add(held.folder().path().toAbsolutePath().normalize());
        return new PlayedWorld(renderer, held, eye.map(player::flyingAt).orElse(player), preferences);
    }

    /** The folders of this sitting's worlds, which need not be in the data folder. */
    List<Path> played() {
        return List.copyOf(played);
    }

    PlayedWorld level() {
        return level;
    }

    Whereabouts place() {
        return visit.isPresent() ? visit.get() : level;
    }

    /** The scene that is being visited; nothing while in the world. */
    Optional<BuiltInScene> visited() {
        return visit.map(Visit::which);
    }

    /** Goes to a scene, at its own view unless given another. {@code terrain} leads back to the player's world. */
    void go(BuiltInScene where, Optional<Camera> camera, double seconds) {
        visit.ifPresent(Visit::close);
        visit = Optional.empty();
        techniques.holdForScene(Map.of());
        if (where != BuiltInScene.TERRAIN) {
            Scene scene = where.open(renderer, packs);
            visit = Optional.of(new Visit(where, scene, camera.or(scene::view).orElseThrow(), seconds));
            techniques.holdForScene(where.switches());
        }
    }

    List<Plane> planes() {
        return planes;
    }

    void setPlanes(List<Plane> cuttingPlanes) {
        planes = List.copyOf(cuttingPlanes);
    }

    /** Asks for a file, a Minecraft world or a save to be played, from the next frame. */
    void want(Path source) {
        try {
            want(WorldChoice.of(
                    Optional.of(source.toAbsolutePath().toString()), OptionalLong.empty(), Optional.empty(), data));
        } catch (IOException e) {
            notices.alarm(String.valueOf(e.getMessage()));
        }
    }

    void wantSeed(long seed) {
        Origin origin = Origin.terrain(seed);
        want(new WorldChoice(Optional.of(origin), data.worldOf(origin), data.path()));
    }

    private void want(WorldChoice choice) {
        wanted = Optional.of(new WorldChoice(choice.asked(), choice.folder(), setup.settingsFolder()));
    }

    /** Moves to the world that was asked for, if any. If it cannot be opened or this one saved, play goes on here. */
    void openWanted(Runnable showWaiting) {
        if (wanted.isEmpty()) {
            return;
        }
        WorldChoice choice = wanted.get();
        wanted = Optional.empty();
        try {
            if (!Files.exists(choice.folder()) || !Files.isSameFile(choice.folder(), level.folder())) {
                showWaiting.run();
                open(choice);
            }
            go(BuiltInScene.TERRAIN, Optional.empty(), 0);
        } catch (IOException e) {
            notices.alarm(String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            notices.alarm(
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
        }
    }

    private void open(WorldChoice choice) throws IOException {
        level.save();
        if (level.autosaver().await().isPresent()) {
            throw new IOException("This world could not be saved, so it stays open.");
        }
        Optional<World> fresh = HeldWorld.openIfNew(choice, setup.worlds());
        HeldWorld held = HeldWorld.open(choice, fresh, setup.worlds(), notices::alarm);
        PlayedWorld left = level;
        try {
            level = levelOf(held, Optional.empty());
        } catch (RuntimeException e) {
            held.close();
            throw e;
        }
        planes = List.of();
        marker.cancel();
        marker.await();
        left.close();
    }

    /** Saves if it is time, and keeps a failure in front of the player for as long as it lasts. */
    void autosave() {
        level.autosave();
        Optional<String> problem = level.autosaver().problem();
        warnedOfLoss &= problem.isPresent();
        String advice = warnedOfLoss ? "Quit again to leave without it." : "The last save is safe; trying again.";
        notices.pin(problem.map(reason -> "Your latest play is not saved: " + reason + ". " + advice));
    }

    /** Ends the session, unless that would lose play that the player has not been warned of. */
    void quit() {
        level.save();
        if (level.autosaver().await().isEmpty() || warnedOfLoss) {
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

    @Override
    public void close() throws IOException {
        marker.await();
        level.close();
    }
}
