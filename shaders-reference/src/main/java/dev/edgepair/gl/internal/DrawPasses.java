package dev.edgepair.gl.internal;

import dev.edgepair.gl.internal.Variant.Feature;
import dev.edgepair.render.Draw;
import dev.edgepair.render.Facing;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Sky;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Draws a frame: the layers that write depth, nearest first; the sky where they left it; then the translucent quads. */
final class DrawPasses {
    private static final List<Layer> DEPTH_LAYERS = List.of(Layer.SOLID, Layer.CUTOUT, Layer.HATCHED);
    private static final Facing[] ONE_SIDED = Arrays.copyOf(Facing.values(), Facing.TWO_SIDED.ordinal());
    private static final Facing[] TWO_SIDED = {Facing.TWO_SIDED};
    private static final int MAX_RUN = 1 << 14;

    /** How far each later layer is lifted, in pixels of depth slope and in steps of depth, to win a tie for sure. */
    static final float TIE_SLOPE = 1 / 64f;

    static final float TIE_STEPS = 16;

    private final Meshes meshes;
    private final Programs programs;
    private final Indices inOrder = new Indices();
    private final Indices sorted = new Indices();
    private final int noVertices = GL33C.glGenVertexArrays();
    private int frameFeatures;
    private int variant;
    private @Nullable Program program;
    private int originLocation;
    private @Nullable TextureArray boundArray;
    private int drawCalls;

    DrawPasses(Meshes meshes, Programs programs) {
        this.meshes = meshes;
        this.programs = programs;
        for (int quad = 0; quad < MAX_RUN; quad++) {
            inOrder.add(quad, false);
        }
        inOrder.upload(GL33C.GL_STATIC_DRAW);
        GL33C.glDisable(GL33C.GL_DITHER);
        GL33C.glEnable(GL33C.GL_DEPTH_TEST);
        GL33C.glDepthFunc(GL33C.GL_GEQUAL);
        GL33C.glClearDepth(0);
        GL33C.glFrontFace(GL33C.GL_CW);
        GL33C.glBlendFunc(GL33C.GL_ONE, GL33C.GL_ONE_MINUS_SRC_ALPHA);
    }

    void draw(FramePlan plan, Projection projection) {
        begin(projection, false);
        drawCalls = 0;
        Sky sky = plan.frame().sky();
        float[] horizon = Programs.premultiplied(sky.horizon());
        GL33C.glClearColor(horizon[0], horizon[1], horizon[2], horizon[3]);
        GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT | GL33C.GL_DEPTH_BUFFER_BIT);
        drawDepthLayers(projection);
        GL33C.glDepthMask(false);
        if (sky.zenith() != sky.horizon()) {
            drawSky(projection);
        }
        blend(plan.draws(), projection);
    }

    /** Draws the layers that write depth, with the numbers of each pixel's draw and quad for its colour. */
    void identify(Projection projection) {
        int counted = drawCalls;
        begin(projection, true);
        GL33C.glClearBufferiv(GL33C.GL_COLOR, 0, new int[] {-1, -1, -1, -1});
        GL33C.glClear(GL33C.GL_DEPTH_BUFFER_BIT);
        drawDepthLayers(projection);
        drawCalls = counted;
    }

    private void begin(Projection projection, boolean picking) {
        frameFeatures = Variant.ofFrame(projection, picking);
        program = null;
        boundArray = null;
        GL33C.glDisable(GL33C.GL_BLEND);
        GL33C.glDepthMask(true);
    }

    private void drawDepthLayers(Projection projection) {
        int count = projection.plan().draws().size();
        for (Layer layer : DEPTH_LAYERS) {
            lift(layer);
            GL33C.glEnable(GL33C.GL_CULL_FACE);
            for (int index = 0; index < count; index++) {
                drawGroups(index, layer, ONE_SIDED, projection);
            }
            GL33C.glDisable(GL33C.GL_CULL_FACE);
            for (int index = 0; index < count; index++) {
                drawGroups(index, layer, TWO_SIDED, projection);
            }
        }
    }

    private static void lift(Layer layer) {
        if (layer == Layer.SOLID) {
            GL33C.glDisable(GL33C.GL_POLYGON_OFFSET_FILL);
        } else {
            GL33C.glEnable(GL33C.GL_POLYGON_OFFSET_FILL);
            GL33C.glPolygonOffset(layer.ordinal() * TIE_SLOPE, layer.ordinal() * TIE_STEPS);
        }
    }

    private void drawGroups(int index, Layer layer, Facing[] facings, Projection projection) {
        Draw draw = projection.plan().draws().get(index);
        GlMesh mesh = meshes.get(draw.slot());
        Quads quads = mesh.quads();
        boolean bound = false;
        for (int i = 0; i < facings.length; i++) {
            if (!draw.shows(facings[i])) {
                continue;
            }
            int first = quads.start(layer, facings[i]);
            while (i + 1 < facings.length && draw.shows(facings[i + 1])) {
                i++;
            }
            int end = quads.end(layer, facings[i]);
            while (first < end) {
                if (!bound) {
                    bind(index, layer, projection);
                    inOrder.bind();
                    bound = true;
                }
                int count = mesh.endOfRun(first, Math.min(end, first + MAX_RUN)) - first;
                drawQuads(mesh.arrayOf(first), 0, count, 4 * first);
                first += count;
            }
        }
    }

    private void drawSky(Projection projection) {
        GL33C.glDisable(GL33C.GL_POLYGON_OFFSET_FILL);
        programs.useSky(projection);
        program = null;
        GL33C.glBindVertexArray(noVertices);
        GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
        drawCalls++;
    }

    private void blend(List<Draw> draws, Projection projection) {
        for (int i = draws.size() - 1; i >= 0; i--) {
            Draw draw = draws.get(i);
            for (int n = 0; n < draw.translucentCount(); n++) {
                for (int side = 0; side < sides(draw, n); side++) {
                    sorted.add(draw.translucentQuad(n), side == 1);
                }
            }
        }
        sorted.upload(GL33C.GL_STREAM_DRAW);
        lift(Layer.TRANSLUCENT);
        GL33C.glEnable(GL33C.GL_CULL_FACE);
        GL33C.glEnable(GL33C.GL_BLEND);
        int drawn = 0;
        for (int i = draws.size() - 1; i >= 0; i--) {
            Draw draw = draws.get(i);
            GlMesh mesh = meshes.get(draw.slot());
            for (int n = 0; n < draw.translucentCount(); ) {
                if (n == 0) {
                    bind(i, Layer.TRANSLUCENT, projection);
                    sorted.bind();
                }
                TextureArray array = mesh.arrayOf(draw.translucentQuad(n));
                int count = 0;
                while (n < draw.translucentCount() && mesh.arrayOf(draw.translucentQuad(n)) == array) {
                    count += sides(draw, n++);
                }
                drawQuads(array, drawn, count, 0);
                drawn += count;
            }
        }
    }

    /** A two-sided translucent quad is listed once for each side, so that culling stays on and runs stay long. */
    private int sides(Draw draw, int n) {
        Quads quads = meshes.get(draw.slot()).quads();
        return draw.translucentQuad(n) >= quads.start(Layer.TRANSLUCENT, Facing.TWO_SIDED) ? 2 : 1;
    }

    private void bind(int index, Layer layer, Projection projection) {
        Draw draw = projection.plan().draws().get(index);
        int wanted = Variant.of(frameFeatures, draw, layer);
        if (program == null || wanted != variant) {
            variant = wanted;
            program = programs.useQuads(wanted, projection);
            originLocation = program.at("origin");
        }
        GL33C.glUniform3f(originLocation, draw.x(), draw.y(), draw.z());
        if (Feature.POSED.isIn(variant)) {
            Programs.pose(program, draw);
        }
        if (Feature.PICKING.isIn(variant)) {
            GL33C.glUniform1i(program.at("draw"), index);
        }
        meshes.get(draw.slot()).bind(Feature.SUNLIT.isIn(variant));
    }

    private void drawQuads(TextureArray array, int firstIndexed, int count, int baseVertex) {
        if (array != boundArray) {
            boundArray = array;
            array.bind();
        }
        long offset = (long) firstIndexed * Indices.PER_QUAD * Integer.BYTES;
        GL33C.glDrawElementsBaseVertex(
                GL33C.GL_TRIANGLES, count * Indices.PER_QUAD, GL33C.GL_UNSIGNED_INT, offset, baseVertex);
        drawCalls++;
    }

    int drawCalls() {
        return drawCalls;
    }
}
