package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.player.Hands;
import dev.edgepair.demo.internal.game.player.Head;
import dev.edgepair.demo.internal.game.player.Player;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.save.EditedSource;
import dev.edgepair.demo.internal.save.Edits;
import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.demo.internal.save.Setting;
import dev.edgepair.demo.internal.save.Snapshot;
import dev.edgepair.demo.internal.scene.Stage;
import dev.edgepair.demo.internal.scene.WorldScene;
import dev.edgepair.demo.internal.window.Key;
import dev.edgepair.internal.level.Hit;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The world that is played in and saved, with its player and its clock. */
final class Level implements Place, AutoCloseable {
    /** Play starts once the chunks this near are up. The rest arrive while the player looks about. */
    private static final int PLAYABLE_RADIUS = 1;

    private static final long HELD_BUTTON_NANOS = Duration.ofMillis(250).toNanos();

    private final Origin origin;
    private final Edits edits;
    private final Preferences preferences;
    private final WorldScene scene;
    private final Player player;
    private final Hands hands;
    private double seconds;
    private double sinceTick;
    private long lastClickNanos;
    private int distance;
    private boolean playable;
    private boolean filled;

    Level(Stage stage, BlockSource base, Snapshot start, Preferences preferences) {
        this.preferences = preferences;
        origin = start.origin();
        edits = start.edits().copy();
        seconds = start.seconds();
        List<Vec3> banners = base instanceof TerrainGenerator terrain ? terrain.bannerSites() : List.of();
        scene = new WorldScene(
                stage, new EditedSource(base, edits), start.player().camera(), banners);
        player = new Player(scene.world(), start.player());
        hands = new Hands(scene.world(), stage.looks(), edits, player);
    }

    /** Uploads what has been meshed or edited since the last frame, and asks for what has come into range. */
    void stream() {
        if (distance != preferences.get(Setting.DISTANCE)) {
            distance = preferences.get(Setting.DISTANCE);
            scene.setDistance(distance);
            filled = false;
        }
        scene.meshes().update(camera());
        playable = playable || scene.meshes().isReadyAround(camera(), Math.min(distance, PLAYABLE_RADIUS));
        filled = filled || progress() >= 1;
    }

    boolean isPlayable() {
        return playable;
    }

    /** Whether the view has been whole at least once at this distance. Chunks that stream in later need no bar. */
    boolean isFilled() {
        return filled;
    }

    /** Draws the fog in while the view fills, so that it hides the edge of what has loaded and rolls back with it. */
    @Override
    public Frame frame(Size size) {
        Frame frame = Place.super.frame(size);
        Fog fog = frame.fog();
        float share = (float) Math.min(1, Math.sqrt(progress()) * Section.SIZE * distance / fog.end());
        return filled || share == 0 ? frame : frame.withFog(new Fog(fog.rgb(), share * fog.start(), share * fog.end()));
    }

    double progress() {
        return scene.meshes().progress();
    }

    @Override
    public void advance(double elapsedSeconds, Keyboard keys) {
        seconds += elapsedSeconds;
        for (sinceTick += elapsedSeconds; sinceTick >= Player.TICK_SECONDS; sinceTick -= Player.TICK_SECONDS) {
            player.tick(keys.takeIntent());
        }
        for (Key button : List.of(Key.MOUSE_LEFT, Key.MOUSE_RIGHT)) {
            if (keys.isDown(button) && System.nanoTime() - lastClickNanos >= HELD_BUTTON_NANOS) {
                click(button);
            }
        }
    }

    void click(Key button) {
        switch (button) {
            case MOUSE_LEFT -> hands.breakBlock(camera());
            case MOUSE_RIGHT -> hands.use(camera());
            default -> hands.pick(camera());
        }
        lastClickNanos = System.nanoTime();
    }

    Optional<Hit> target() {
        return hands.target(camera());
    }

    Snapshot snapshot() {
        return new Snapshot(origin, seconds(), player.state(), edits.copy());
    }

    Player player() {
        return player;
    }

    void setSeconds(double newSeconds) {
        seconds = newSeconds;
    }

    @Override
    public WorldScene scene() {
        return scene;
    }

    @Override
    public double seconds() {
        return Head.tidy(seconds);
    }

    @Override
    public Camera camera() {
        return player.camera(sinceTick / Player.TICK_SECONDS, preferences.exact(Setting.FIELD_OF_VIEW));
    }

    @Override
    public void turn(double rightDegrees, double downDegrees) {
        player.head().turn(rightDegrees, downDegrees);
    }

    @Override
    public void close() {
        scene.close();
    }
}
