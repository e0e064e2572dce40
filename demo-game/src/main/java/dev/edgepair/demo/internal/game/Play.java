package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.hud.Notices;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.options.ViewOptions;
import dev.edgepair.demo.internal.options.WorldOptions;
import dev.edgepair.demo.internal.save.DataFolder;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.save.StoredSettings;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.window.SdlWindow;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A game in a window, as a command line asks for it.
 *
 * @param source a file, a folder or a built-in scene
 * @param folder where the world is saved, if not in the data folder
 * @param switches those of the software renderer, in the order in which to set them
 */
public record Play(
        Optional<String> source,
        Optional<Path> folder,
        String backend,
        WorldOptions blocks,
        ViewOptions view,
        Map<String, String> switches) {
    /** Returns when the player quits. */
    public void run(Consumer<String> out, Consumer<String> warnings) throws IOException {
        List<Plane> planes = view.planes();
        DataFolder data = DataFolder.ofThisUser();
        var choice = WorldChoice.of(source, blocks.seed(), folder, data);
        Packs packs = Packs.open(blocks.packs(), warnings);
        WorldBuilder worlds = World.builder().packs(packs).warnings(warnings);
        Optional<World> fresh = HeldWorld.openIfNew(choice, worlds);
        var notices = new Notices(warnings);
        int width = Math.min(view.size().width(), Frame.MAX_SIDE);
        int height = Math.min(view.size().height(), Frame.MAX_SIDE);
        try (var farewell = new ShutdownGuard();
                SdlWindow window = SdlWindow.open(width, height);
                Renderer renderer = Renderer.open(Backends.SOFTWARE)) {
            renderer.use(backend);
            var setup = new Session.Setup(
                    renderer, packs, worlds, data, choice.settingsFolder(), notices, new Size(width, height));
            HeldWorld held = HeldWorld.open(choice, fresh, worlds, notices::alarm);
            try (var session = new Session(
                            setup, held, preferences(held), view.camera().filter(eye -> scene().isEmpty()));
                    var game = new Game(session, window, blocks.packs(), out)) {
                farewell.onShutdown(session::interrupt);
                session.techniques.setSoftware(switches);
                session.setPlanes(planes);
                scene().ifPresentOrElse(
                                scene -> session.go(
                                        scene, view.camera(), view.time().orElse(0)),
                                () -> view.time().ifPresent(session.level()::setSeconds));
                game.run();
            }
        }
    }

    /** The scene to start in, if that is not the world. */
    private Optional<BuiltInScene> scene() {
        return source.flatMap(BuiltInScene::named).filter(scene -> scene != BuiltInScene.TERRAIN);
    }

    private Preferences preferences(HeldWorld held) {
        var preferences = new Preferences(held.folder().settings().orElse(StoredSettings.STANDARD));
        blocks.distance().ifPresent(chunks -> preferences.override(Preference.DISTANCE, chunks));
        view.fov().ifPresent(degrees -> preferences.override(Preference.FIELD_OF_VIEW, degrees));
        return preferences;
    }
}
