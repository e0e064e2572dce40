package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.player.Hands;
import dev.edgepair.demo.internal.game.player.Head;
import dev.edgepair.demo.internal.game.player.Player;
import dev.edgepair.demo.internal.life.LivingWorld;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.save.Autosaver;
import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Hit;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.SavedWorld;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The world that is played in and saved, with its player and its clock. */
final class PlayedWorld implements Whereabouts, AutoCloseable {
    /** Play starts once the chunks this near are up. The rest arrive while the player looks about. */
    private static final int PLAYABLE_RADIUS = 1;

    private static final int CHUNK = 16;
    private static final long HELD_BUTTON_NANOS = Duration.ofMillis(250).toNanos();

    private final HeldWorld held;
    private final Preferences preferences;
    private final WorldView view;
    private final LivingWorld life;
    private final Player player;
    private final Hands hands;
    private final Autosaver autosaver;
    private double seconds;
    private double sinceTick;
    private long lastClickNanos;
    private int distance;
    private boolean playable;
    private boolean filled;

    /** It closes {@code held} with itself. */
    PlayedWorld(Renderer renderer, HeldWorld held, SavedPlayer start, Preferences preferences) {
        this.held = held;
        this.preferences = preferences;
        seconds = held.world().time();
        view = WorldView.of(renderer, held.world());
        life = new LivingWorld(renderer, held.world());
        player = new Player(held.world(), start);
        hands = new Hands(held.world(), player, life::changed);
        autosaver = new Autosaver(held.folder());
    }

    /** A build is shown whole, with no fog to hide its far side. */
    @Override
    public void stream() {
        if (!world().isFinite() && distance != preferences.get(Preference.DISTANCE)) {
            distance = preferences.get(Preference.DISTANCE);
            view.setDistance(distance);
            filled = false;
        }
        view.update(camera());
        filled = filled || progress() >= 1;
        playable = playable || filled || view.isReadyAround(camera(), PLAYABLE_RADIUS);
    }

    @Override
    public boolean isPlayable() {
        return playable;
    }

    /** Whether the view has been whole at least once at this distance. Chunks that stream in later need no bar. */
    boolean isFilled() {
        return filled;
    }

    /** Draws the fog in while the view fills, so that it hides the edge of what has loaded and rolls back with it. */
    @Override
    public Frame frame(Size size) {
        Frame frame = stillFrame(size);
        Fog fog = frame.fog();
        float share = (float) Math.min(1, Math.sqrt(progress()) * CHUNK * distance / fog.end());
        return filled || share == 0 ? frame : frame.withFog(new Fog(fog.rgb(), share * fog.start(), share * fog.end()));
    }

    @Override
    public Frame stillFrame(Size size) {
        view.setTime(seconds());
        view.setShadows(preferences.isOn(Preference.SHADOWS));
        return view.frame(camera(), size.width(), size.height());
    }

    @Override
    public DrawList draws(Frame frame) {
        DrawList list = view.draws(frame);
        double tickShare = sinceTick / Player.TICK_SECONDS;
        life.addFallingTo(list, tickShare);
        if (playable && preferences.isOn(Preference.CREATURES)) {
            life.wildlife().addLoadedTo(list, frame);
            life.addHandTo(list, frame, player.hotbar().held(), tickShare);
        }
        return list;
    }

    @Override
    public DrawList stillDraws(Frame frame) {
        view.load(frame, share -> {});
        DrawList list = view.draws(frame);
        if (preferences.isOn(Preference.CREATURES)) {
            life.wildlife().addTo(list, frame);
        }
        return list;
    }

    /** Waits until all that is in range is shown. */
    void load() {
        stream();
        view.loadAround(camera(), share -> {});
    }

    double progress() {
        return view.progress();
    }

    /** In chunks; 0 for a build, which is shown whole. */
    int distance() {
        return distance;
    }

    @Override
    public void advance(double elapsedSeconds, Keyboard keys) {
        seconds += elapsedSeconds;
        for (sinceTick += elapsedSeconds; sinceTick >= Player.TICK_SECONDS; sinceTick -= Player.TICK_SECONDS) {
            player.tick(keys.takeIntent());
            life.tick(player.stride());
        }
        for (InputKey button : List.of(InputKey.MOUSE_LEFT, InputKey.MOUSE_RIGHT)) {
            if (keys.isDown(button) && System.nanoTime() - lastClickNanos >= HELD_BUTTON_NANOS) {
                click(button);
            }
        }
    }

    void click(InputKey button) {
        switch (button) {
            case MOUSE_LEFT -> {
                life.swing();
                target().ifPresent(life::shatter);
                hands.breakBlock(camera());
            }
            case MOUSE_RIGHT -> {
                life.swing();
                hands.use(camera());
            }
            default -> hands.pick(camera());
        }
        lastClickNanos = System.nanoTime();
    }

    Optional<Hit> target() {
        return hands.target(camera());
    }

    /** A block in the air is in no cell, so each is brought down first. */
    SavedWorld snapshot() {
        life.settle();
        return new SavedWorld(origin().source(), origin().seed(), seconds(), player.state(), world().edits());
    }

    /** Returns at once. */
    void save() {
        autosaver.save(snapshot(), preferences.toSave());
    }

    /** Saves if it is time, though it gives falling blocks a moment to land by themselves. */
    void autosave() {
        if (autosaver.isDue() && (life.isSettled() || autosaver.isOverdue())) {
            save();
        }
    }

    Autosaver autosaver() {
        return autosaver;
    }

    Origin origin() {
        return held.origin();
    }

    World world() {
        return held.world();
    }

    Path folder() {
        return held.folder().path();
    }

    boolean isNew() {
        return held.folder().saved().isEmpty();
    }

    Player player() {
        return player;
    }

    void setSeconds(double newSeconds) {
        seconds = newSeconds;
    }

    @Override
    public double seconds() {
        return Head.tidy(seconds);
    }

    @Override
    public Camera camera() {
        return player.camera(sinceTick / Player.TICK_SECONDS, preferences.exact(Preference.FIELD_OF_VIEW));
    }

    @Override
    public void turn(double rightDegrees, double downDegrees) {
        player.head().turn(rightDegrees, downDegrees);
    }

    /** Saves, also when it is an error that ends the game. */
    @Override
    public void close() throws IOException {
        try (held;
                view;
                life;
                autosaver) {
            save();
        }
    }
}
