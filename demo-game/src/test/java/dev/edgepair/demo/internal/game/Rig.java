package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.hud.Notices;
import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.demo.internal.save.SaveFolder;
import dev.edgepair.demo.internal.save.Setting;
import dev.edgepair.demo.internal.save.Settings;
import dev.edgepair.demo.internal.save.Snapshot;
import dev.edgepair.demo.internal.window.Display;
import dev.edgepair.demo.internal.window.InputListener;
import dev.edgepair.demo.internal.window.Key;
import dev.edgepair.image.Image;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.render.Renderer;
import dev.edgepair.support.Fixtures;
import dev.edgepair.support.Patience;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A whole game on the default terrain, in a display that the test controls. */
final class Rig implements Display, AutoCloseable {
    final List<String> printed = new CopyOnWriteArrayList<>();
    final AtomicInteger polls = new AtomicInteger();
    final Session session;
    final Game game;
    Image shown = new Image(1, 1);
    String title = "";
    boolean captured;

    private final Renderer renderer = Renderer.open(Backends.SOFTWARE);
    private final SaveFolder folder;
    private final Queue<Consumer<InputListener>> events = new ArrayDeque<>();
    private int width = 480;
    private int height = 300;
    private long millis;

    Rig(Path world) throws Exception {
        folder = SaveFolder.open(world, world, printed::add);
        Origin origin = Origin.terrain(TerrainGenerator.DEFAULT_SEED);
        BlockSource blocks = origin.open(printed::add);
        Snapshot start = folder.saved().orElseGet(() -> NewWorld.on(origin, blocks));
        var preferences = new Preferences(folder.settings().orElse(Settings.STANDARD.with(Setting.DISTANCE, 2)));
        session = new Session(renderer, Fixtures.LOOKS, folder, blocks, start, preferences, new Notices(printed::add));
        game = new Game(session, this, List.of(), List.of(), printed::add);
        Patience.until("the first frame", () -> game.frame(0));
    }

    /** Plays one frame, in which these keys are tapped and no time passes, and returns a copy of the screen. */
    Image tap(Key... keys) {
        for (Key key : keys) {
            events.add(listener -> {
                millis += 1000;
                listener.pressed(key, millis);
                listener.released(key);
            });
        }
        game.frame(0);
        return new Image(shown.width(), shown.height(), shown.pixels().clone());
    }

    /** Plays one frame, in which this happens. */
    Image send(Consumer<InputListener> event) {
        events.add(event);
        return tap();
    }

    /** The renderer's latest picture, without the HUD. */
    int[] drawn() {
        return session.viewport.inUse().picture().pixels().clone();
    }

    void resize(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
    }

    @Override
    public void poll(InputListener listener) {
        polls.incrementAndGet();
        while (!events.isEmpty()) {
            events.remove().accept(listener);
        }
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public void present(Image picture) {
        shown = picture;
    }

    @Override
    public void setTitle(String newTitle) {
        title = newTitle;
    }

    @Override
    public void setIcon(Image icon) {}

    @Override
    public void captureMouse(boolean capture) {
        captured = capture;
    }

    @Override
    public void toggleFullScreen() {}

    @Override
    public void close() throws IOException {
        try (renderer;
                folder;
                session) {
            game.close();
        }
    }
}
