package dev.edgepair.gl.internal;

import dev.edgepair.gl.internal.Variant.Feature;
import dev.edgepair.render.Draw;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.ShadowMap;
import dev.edgepair.render.ShadowPage;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Sunlight;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** The shader variants, each compiled at its first use, and the frame's state as their uniforms. */
final class Programs {
    private static final List<String> SKY_CONSTANTS =
            List.of("GRADIENT_START " + Sky.GRADIENT_START, "GRADIENT_RATE " + Sky.GRADIENT_RATE);

    private final Map<Integer, Program> variants = new HashMap<>();
    private @Nullable Program sky;

    private static Program compile(int variant) {
        List<String> files = new ArrayList<>(List.of("quad.vert", "quad.frag"));
        List<String> defines = Variant.defines(variant);
        defines.addAll(SKY_CONSTANTS);
        defines.add("MAX_PLANES " + Frame.MAX_PLANES);
        defines.add("THICKNESS " + Plane.THICKNESS);
        if (Feature.SUNLIT.isIn(variant)) {
            files.add("sun.frag");
            defines.add("THIN " + Sunlight.THIN);
            defines.add("FILL_START " + Sunlight.FILL_START);
            defines.add("BIAS " + ShadowMap.BIAS);
            defines.add("LEAST_WIDTH " + ShadowMap.LEAST_WIDTH);
            defines.add("MAX_LEVELS " + ShadowMap.MAX_LEVELS);
            defines.add("STEP " + ShadowPage.STEP);
        }
        return new Program(files, defines);
    }

    Program useQuads(int variant, Projection projection) {
        Program program = variants.computeIfAbsent(variant, Programs::compile);
        Frame frame = projection.plan().frame();
        Fog fog = frame.fog();
        program.use();
        GL33C.glUniformMatrix4fv(program.at("projection"), true, projection.matrix());
        GL33C.glUniform2f(program.at("halfSize"), frame.width() / 2f, frame.height() / 2f);
        GL33C.glUniform2i(program.at("cropCorner"), frame.left() + projection.left(), frame.top() + projection.top());
        GL33C.glUniform4fv(program.at("daylight"), premultiplied(0xFF000000 | frame.daylight()));
        GL33C.glUniform4fv(program.at("fogColor"), premultiplied(0xFF000000 | fog.rgb()));
        float rate = 1 / (fog.end() - fog.start());
        GL33C.glUniform2f(program.at("fogRamp"), rate, -fog.start() * rate);
        cut(program, Feature.CUT.isIn(variant) ? projection.plan().planes() : List.of());
        if (Feature.FOG_INTO_SKY.isIn(variant)) {
            GL33C.glUniformMatrix3fv(program.at("rays"), false, projection.rays());
            GL33C.glUniform4fv(program.at("zenith"), straight(frame.sky().zenith()));
        }
        if (Feature.SUNLIT.isIn(variant)) {
            ShadowAtlas.describe(
                    program,
                    projection.plan().shadows().orElseThrow(),
                    frame.sun().orElseThrow());
        }
        if (Feature.OWN_DEPTH.isIn(variant)) {
            double[] row = projection.depthRow();
            int rank = Variant.layer(variant).ordinal();
            GL33C.glUniform4f(program.at("depthRow"), (float) row[0], (float) row[1], (float) row[2], (float) row[3]);
            GL33C.glUniform2f(
                    program.at("lift"), rank * DrawPasses.TIE_SLOPE, rank * DrawPasses.TIE_STEPS * Math.ulp(1f));
        }
        return program;
    }

    static void pose(Program program, Draw draw) {
        Matrix3dc transform = draw.transform();
        float[] values = new float[9];
        GL33C.glUniformMatrix3fv(program.at("transform"), false, transform.get(values));
        GL33C.glUniformMatrix3fv(
                program.at("normalTransform"),
                true,
                transform.invert(new Matrix3d()).get(values));
        GL33C.glUniform4fv(program.at("drawLight"), straight(draw.light()));
        GL33C.glUniform4fv(program.at("drawTint"), straight(draw.tint()));
    }

    void useSky(Projection projection) {
        if (sky == null) {
            sky = new Program(List.of("sky.vert", "sky.frag"), SKY_CONSTANTS);
        }
        Sky colors = projection.plan().frame().sky();
        sky.use();
        GL33C.glUniform1f(sky.at("farthest"), projection.zeroToOne() ? 0 : -1);
        GL33C.glUniformMatrix3fv(sky.at("rays"), false, projection.rays());
        GL33C.glUniform4fv(sky.at("horizon"), premultiplied(colors.horizon()));
        GL33C.glUniform4fv(sky.at("zenith"), premultiplied(colors.zenith()));
        cut(sky, List.of());
    }

    private static void cut(Program program, List<Plane> planes) {
        for (int i = 0; i < Frame.MAX_PLANES; i++) {
            if (i < planes.size()) {
                Plane plane = planes.get(i);
                int location = program.at("planes[" + i + "]");
                GL33C.glUniform4f(location, (float) plane.a(), (float) plane.b(), (float) plane.c(), (float) plane.d());
                GL33C.glEnable(GL33C.GL_CLIP_DISTANCE0 + i);
            } else {
                GL33C.glDisable(GL33C.GL_CLIP_DISTANCE0 + i);
            }
        }
    }

    static float[] premultiplied(int argb) {
        float alpha = (argb >>> 24) / 255f;
        float scale = alpha / 255;
        return new float[] {(argb >> 16 & 0xFF) * scale, (argb >> 8 & 0xFF) * scale, (argb & 0xFF) * scale, alpha};
    }

    private static float[] straight(int argb) {
        return new float[] {
            (argb >> 16 & 0xFF) / 255f, (argb >> 8 & 0xFF) / 255f, (argb & 0xFF) / 255f, (argb >>> 24) / 255f
        };
    }

    int objects() {
        return variants.size() + (sky == null ? 0 : 1);
    }
}
