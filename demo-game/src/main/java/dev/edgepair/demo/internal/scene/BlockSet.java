package dev.edgepair.demo.internal.scene;

import dev.edgepair.picture.Shot;
import dev.edgepair.picture.Studio;
import dev.edgepair.picture.Viewfinder;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.World;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A world and how to show it.
 *
 * @param view its own best view, if it has one
 * @param distance the view distance in chunks, unless it is shown whole
 */
public record BlockSet(
        World world, Viewfinder viewfinder, Optional<Camera> view, OptionalInt distance, boolean creatures)
        implements SceneSource {
    /** From any distance, with no fog. */
    public static BlockSet whole(World world) {
        return new BlockSet(world, Viewfinder.of(world), Optional.empty(), OptionalInt.empty(), false);
    }

    /** About the camera, under sun and clouds, and fading into fog. */
    public static BlockSet asInGame(World world, int distance) {
        return new BlockSet(world, Viewfinder.of(world), Optional.empty(), OptionalInt.of(distance), false);
    }

    public BlockSet seenFrom(Camera camera) {
        return new BlockSet(world, viewfinder.withView(camera), Optional.of(camera), distance, creatures);
    }

    public BlockSet withCreatures(boolean shown) {
        return new BlockSet(world, viewfinder, view, distance, shown);
    }

    @Override
    public void prepare(Shot shot) {
        Studio.prepare(world, viewfinder, shot, distance);
    }

    @Override
    public Scene stage(Renderer renderer) {
        return new BlockScene(renderer, this);
    }

    @Override
    public void discard() {
        world.close();
    }
}
