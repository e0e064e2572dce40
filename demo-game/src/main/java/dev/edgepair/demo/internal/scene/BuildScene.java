package dev.edgepair.demo.internal.scene;

import dev.edgepair.internal.framing.Exhibit;
import dev.edgepair.internal.framing.Lens;
import dev.edgepair.internal.framing.Silhouette;
import dev.edgepair.internal.level.Atmosphere;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import java.util.Optional;

/** Blocks with an outline, drawn whole from any distance, with no fog. */
record BuildScene(Exhibit exhibit, Optional<Camera> view) implements Scene {
    @Override
    public Silhouette subject() {
        return exhibit.silhouette();
    }

    @Override
    public Lens atBestCorner(Lens lens) {
        return exhibit.atBestCorner(lens);
    }

    @Override
    public Frame frame(Camera camera, int width, int height, double seconds) {
        // The view distance sets only the fog.
        return Atmosphere.apply(Frame.of(camera, width, height), seconds, 1, false)
                .withFog(Fog.NONE);
    }

    @Override
    public DrawList draws(Frame frame) {
        return exhibit.draws(frame);
    }

    @Override
    public void close() {
        exhibit.close();
    }
}
