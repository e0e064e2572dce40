package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.hud.Notices;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.save.DataFolder;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.save.StoredSettings;
import dev.edgepair.demo.internal.window.Display;
import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.demo.internal.window.InputListener;
import dev.edgepair.demo.internal.window.KeyLayout;
import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Renderer;
import dev.edgepair.support.Patience;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A whole game on the default terrain, in a display that the test controls. */
final class Rig implements Display, AutoCloseable {
    private static final double LONGEST_FRAME_SECONDS = 0.25;
    private static final Packs PACKS = Packs.builtIn();

    final List<String> printed = new CopyOnWriteArrayList<>();
    final AtomicInteger polls = new AtomicInteger();
    final Session session;
    final Game game;
    Image shown = new Image(1, 1);
    String title = "";
    boolean captured;
    double scale = 1;
    KeyLayout layout = KeyLayout.QWERTY;

    private final Renderer renderer = Renderer.open(Backends.SOFTWARE);
    private final Queue<Consumer<InputListener>> events = new ArrayDeque<>();
    private int width = 480;
    private int height = 300;
    private long millis;

    Rig(Path folder) throws Exception {
        this(folder, Optional.empty(), Optional.empty());
    }

    /** @param folder holds the world and its settings, and is the data folder too */
    Rig(Path folder, Optional<Path> source, Optional<Camera> eye) throws Exception {
        var data = new DataFolder(folder);
        var choice = WorldChoice.of(source.map(Path::toString), OptionalLong.empty(), Optional.of(folder), data);
        WorldBuilder worlds = World.builder().packs(PACKS);
        HeldWorld held = HeldWorld.open(choice, Optional.empty(), worlds, printed::add);
        var preferences = new Preferences(held.folder()
                .settings()
                .orElse(StoredSettings.STANDARD
                        .with(Preference.DISTANCE, 2)
                        .with(Preference.CREATURES, 0)
                        .with(Preference.HOLD_FRAME_RATE, 0)));
        var setup = new Session.Setup(
                renderer, PACKS, worlds, data, folder, new Notices(printed::add), new Size(width, height));
        session = new Session(setup, held, preferences, eye);
        game = new Game(session, this, List.of(), printed::add);
        awaitWorld();
    }

    void awaitWorld() throws Exception {
        Patience.until("the first frame", () -> game.frame(0));
        session.level().load();
        game.frame(0);
    }

    /** Plays one frame, in which these characters are typed. */
    Image type(String text) {
        return send(listener -> text.chars().forEach(character -> listener.typed((char) character)));
    }

    /** Plays one frame, in which these keys are tapped and no time passes, and returns a copy of the screen. */
    Image tap(InputKey... keys) {
        for (InputKey key : keys) {
            events.add(listener -> {
                millis += 1000;
                listener.pressed(key, millis);
                listener.released(key, millis);
            });
        }
        game.frame(0);
        return new Image(shown.width(), shown.height(), shown.pixels().clone());
    }

    /** Plays frames in which so many seconds pass. */
    void pass(double seconds) {
        for (double left = seconds; left > 0; left -= LONGEST_FRAME_SECONDS) {
            game.frame(Math.min(left, LONGEST_FRAME_SECONDS));
        }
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
    public double scale() {
        return scale;
    }

    @Override
    public KeyLayout layout() {
        return layout;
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
                session) {
            game.close();
        }
    }
}
