package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.hud.Notices;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.options.ViewOptions;
import dev.edgepair.demo.internal.options.WorldOptions;
import dev.edgepair.demo.internal.save.DataFolder;
import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.demo.internal.save.PlayerState;
import dev.edgepair.demo.internal.save.SaveFolder;
import dev.edgepair.demo.internal.save.Setting;
import dev.edgepair.demo.internal.save.Settings;
import dev.edgepair.demo.internal.save.Snapshot;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.window.Window;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code edgepair play}. */
@Command(
        name = "play",
        description = "Play in a window. R swaps the renderer, V compares the two, and F1 lists the keys.",
        footer = {
            "  edgepair play",
            "  edgepair play --seed 7 --world my-island --backend gl",
            "  edgepair play castle.litematic --pack my-pack.zip"
        })
public final class PlayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "SOURCE",
            description = "A build or a Minecraft world, which is only read; a saved world; or a built-in scene.")
    private @Nullable String source;

    @Option(
            names = "--world",
            paramLabel = "DIR",
            description = "Where edits, settings and screenshots go. Default: in this platform's data folder.")
    private @Nullable Path world;

    @Option(names = "--backend", paramLabel = "NAME", description = "The first renderer: soft (default) or gl.")
    private String backend = Backends.SOFTWARE;

    @Mixin
    private WorldOptions worldOptions;

    @Mixin
    private ViewOptions view;

    @Mixin
    private TechniqueOptions techniques;

    private final Notices notices = new Notices(this::warn);

    @Override
    public Integer call() throws IOException {
        List<Plane> planes = view.planes();
        var choice = WorldChoice.of(
                Optional.ofNullable(source), worldOptions.seed(), Optional.ofNullable(world), DataFolder.ofThisUser());
        // Whatever can be refused without writing is refused before the save's folder is made.
        BlockLooks looks = BlockLooks.open(worldOptions.packs(), this::warn);
        BlockSource asked = choice.asked().isPresent() ? choice.asked().get().open(this::warn) : null;
        try (var farewell = new ShutdownGuard();
                Window window = Window.open(
                        Math.min(view.size().width(), Frame.MAX_SIDE),
                        Math.min(view.size().height(), Frame.MAX_SIDE));
                Renderer renderer = openRenderer();
                SaveFolder folder = SaveFolder.open(choice.folder(), choice.settingsFolder(), notices::alarm)) {
            Origin origin = choice.originGiven(folder.saved());
            BlockSource blocks = asked != null ? asked : origin.open(this::warn);
            Snapshot start = start(folder.saved().orElseGet(() -> NewWorld.on(origin, blocks)), origin);
            try (var session = new Session(renderer, looks, folder, blocks, start, preferences(folder), notices);
                    var game = new Game(session, window, worldOptions.packs(), planes, this::say)) {
                farewell.onShutdown(session::interrupt);
                session.techniques.setSoftware(techniques.given());
                scene().ifPresent(scene ->
                        session.go(scene, view.camera(), view.time().orElse(0)));
                game.run();
            }
        }
        return Exit.DONE;
    }

    private Renderer openRenderer() {
        Renderer renderer = Renderer.open(Backends.SOFTWARE);
        try {
            renderer.use(backend);
            return renderer;
        } catch (RuntimeException e) {
            renderer.close();
            throw e;
        }
    }

    /** The scene to start in, if that is not the world. */
    private Optional<BuiltInScene> scene() {
        return Optional.ofNullable(source).flatMap(BuiltInScene::named).filter(scene -> scene != BuiltInScene.TERRAIN);
    }

    private Snapshot start(Snapshot saved, Origin origin) {
        if (scene().isPresent()) {
            return saved;
        }
        PlayerState player =
                view.camera().map(eye -> saved.player().flyingAt(eye)).orElse(saved.player());
        return new Snapshot(origin, view.time().orElse(saved.seconds()), player, saved.edits());
    }

    private Preferences preferences(SaveFolder folder) {
        var preferences = new Preferences(folder.settings().orElse(Settings.STANDARD));
        worldOptions.distance().ifPresent(chunks -> preferences.override(Setting.DISTANCE, chunks));
        view.fov().ifPresent(degrees -> preferences.override(Setting.FIELD_OF_VIEW, degrees));
        return preferences;
    }

    private void say(String text) {
        command.commandLine().getOut().println(text);
    }

    private void warn(String warning) {
        Terminal.complain(command.commandLine().getErr(), "warning: " + warning);
    }
}
