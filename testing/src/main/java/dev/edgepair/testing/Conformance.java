package dev.edgepair.testing;

import dev.edgepair.image.Image;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One case of the suite that a backend passes if it keeps the contract. Colour and depth are compared with a ray caster
 * inside this module, so it needs no stored pictures and no OpenGL. With JUnit 5:
 *
 * <pre><code>
 * &#64;ParameterizedTest
 * &#64;MethodSource("dev.edgepair.testing.Conformance#cases")
 * void conforms(Conformance test) {
 *     try (Renderer renderer = Renderer.open("mine")) {
 *         test.check(renderer);
 *     }
 * }
 * </code></pre>
 */
public final class Conformance {
    private final Trial scene;

    private Conformance(Trial scene) {
        this.scene = scene;
    }

    /** Every case. Later versions may add more. */
    public static List<Conformance> cases() {
        return Stream.of(ContractScenes.all(), PitfallScenes.all(), CapabilityScenes.all(), SunScenes.all())
                .flatMap(List::stream)
                .map(Conformance::new)
                .toList();
    }

    /** What the case is about, in a few words. */
    public String name() {
        return scene.name();
    }

    /**
     * Draws this case with the renderer's present backend and switches, and leaves nothing uploaded.
     *
     * @throws AssertionError if a frame is wrong; its message names the first fault and a diff folder
     */
    public void check(Renderer renderer) {
        dirty(renderer);
        Map<Quads, Mesh> meshes = new IdentityHashMap<>();
        try {
            var list = new DrawList();
            for (Trial.Part part : scene.parts()) {
                part.addTo(list, meshes.computeIfAbsent(part.quads(), renderer::upload));
            }
            Map<Texture, Image> replaced = new HashMap<>();
            for (int view = 0; view < scene.frames().size(); view++) {
                if (view < scene.replacements().size()) {
                    scene.replacements().get(view).forEach(renderer::replace);
                    replaced.putAll(scene.replacements().get(view));
                }
                checkView(renderer, list, view, new RayCaster(scene.frames().get(view), scene.ideal(), replaced));
            }
        } finally {
            meshes.values().forEach(Mesh::close);
        }
    }

    /** Uses some slots and a frame of another size first, so that anything a backend keeps too long shows. */
    private static void dirty(Renderer renderer) {
        Material glaring = Material.of(Shapes.pattern(16, (u, v) -> 0xFF00FFFF), Layer.SOLID);
        try (Mesh mesh =
                renderer.upload(Shapes.cube(Quads.builder(), glaring, -1).build())) {
            renderer.render(Frame.of(Shapes.AHEAD, 40, 30), new DrawList().add(mesh, 0, 0, 0));
        }
    }

    private void checkView(Renderer renderer, DrawList list, int view, RayCaster ideal) {
        Frame frame = scene.frames().get(view);
        renderer.draw(renderer.plan(frame, list));
        // Picking comes first, since a backend that draws again for it must leave the frame as it was.
        List<String> wrongPicks =
                scene.picked() ? new PickJudge(ideal, scene.tolerance(), frame, renderer).faults() : List.of();
        var drawn = new Image(frame.width(), frame.height());
        renderer.readColor(drawn.pixels());
        float[] depths = new float[drawn.pixels().length];
        renderer.readDepth(depths);
        var judge = new Judge(ideal, scene.tolerance(), drawn, depths);
        List<String> faults = wrongPicks.size() > scene.tolerance().strays() ? wrongPicks : judge.faults();
        if (faults.size() > scene.tolerance().strays()) {
            String where = renderer.backend() + " " + name() + " " + (view + 1);
            throw Failures.withDiff(
                    "%s fails '%s' in view %s, in %s places; %s"
                            .formatted(renderer.backend(), name(), view + 1, faults.size(), faults.get(0)),
                    where,
                    judge.expected(),
                    drawn,
                    "Conformance case: " + name());
        }
    }

    @Override
    public String toString() {
        return name();
    }
}
