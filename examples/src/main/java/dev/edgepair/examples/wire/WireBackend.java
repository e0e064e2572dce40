package dev.edgepair.examples.wire;

import dev.edgepair.render.Backend;
import dev.edgepair.render.Draw;
import dev.edgepair.render.Facing;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Vec3;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Outlines each quad in its mean colour. The engine has done the validating, culling and sorting. */
final class WireBackend implements Backend {
    private record Outlines(Quads quads, int[] colorOfMaterial) {}

    private final Map<Integer, Outlines> meshes = new HashMap<>();
    private final Lines lines = new Lines();

    @Override
    public String description() {
        return "wireframe";
    }

    @Override
    public void uploadTexture(int slot, Texture texture) {
        // A mesh's materials name their textures, and only the mean colour is needed.
    }

    @Override
    public void releaseTexture(int slot) {}

    @Override
    public void uploadMesh(int slot, Quads quads, int[] textureSlots) {
        int[] colors =
                quads.materials().stream().mapToInt(WireBackend::meanColor).toArray();
        meshes.put(slot, new Outlines(quads, colors));
    }

    private static int meanColor(Material material) {
        int texel = material.texture().texels(0, material.texture().levels() - 1)[0];
        int color = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            color |= (texel >> shift & 0xFF) * (material.tint() >> shift & 0xFF) / 0xFF << shift;
        }
        return color;
    }

    @Override
    public void releaseMesh(int slot) {
        meshes.remove(slot);
    }

    @Override
    public void draw(FramePlan plan) {
        lines.begin(plan);
        for (Draw draw : plan.draws()) {
            Outlines mesh = Objects.requireNonNull(meshes.get(draw.slot()));
            for (Layer layer : Layer.values()) {
                for (Facing facing : Facing.values()) {
                    if (draw.shows(facing)) {
                        outline(draw, mesh, mesh.quads.start(layer, facing), mesh.quads.end(layer, facing));
                    }
                }
            }
        }
    }

    private void outline(Draw draw, Outlines mesh, int firstQuad, int endQuad) {
        for (int quad = firstQuad; quad < endQuad; quad++) {
            int color = mesh.colorOfMaterial[mesh.quads.material(quad)];
            for (int corner = 0; corner < 4; corner++) {
                Vec3 from = corner(draw, mesh.quads, quad, corner);
                lines.add(from, corner(draw, mesh.quads, quad, (corner + 1) % 4), color);
            }
        }
    }

    private static Vec3 corner(Draw draw, Quads quads, int quad, int corner) {
        return new Vec3(
                draw.x() + quads.x(quad, corner), draw.y() + quads.y(quad, corner), draw.z() + quads.z(quad, corner));
    }

    @Override
    public void readColor(int[] pixels) {
        lines.copyColors(pixels);
    }

    @Override
    public void readDepth(float[] distances) {
        lines.copyDistances(distances);
    }

    @Override
    public void close() {
        meshes.clear();
    }
}
