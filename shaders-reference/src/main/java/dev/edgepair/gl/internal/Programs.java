package dev.edgepair.gl.internal;

import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Sky;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.GL33C;

/** The shader variants, each compiled at its first use, and the frame's state as their uniforms. */
final class Programs {
    /** No pixel pays for a discard, fog or a cutting plane that its quad does not have. */
    record Variant(Layer layer, boolean fogged, boolean cut) {
        private List<String> defines() {
            List<String> defines = new ArrayList<>(List.of(layer.name()));
            if (fogged) {
                defines.add("FOGGED");
            }
            if (cut) {
                defines.add("PLANES " + Frame.MAX_PLANES);
            }
            return defines;
        }
    }

    private final Map<Variant, Program> variants = new HashMap<>();
    private final Program sky =
            new Program("sky", List.of("GRADIENT_START " + Sky.GRADIENT_START, "GRADIENT_RATE " + Sky.GRADIENT_RATE));

    /** Returns the location of the uniform that takes each mesh's origin. */
    int useQuads(Variant variant, Projection projection) {
        Program program = variants.computeIfAbsent(variant, unused -> new Program("quad", variant.defines()));
        Frame frame = projection.plan().frame();
        Fog fog = frame.fog();
        program.use();
        GL33C.glUniformMatrix4fv(program.at("projection"), true, projection.matrix());
        GL33C.glUniform2f(program.at("halfSize"), frame.width() / 2f, frame.height() / 2f);
        GL33C.glUniform2i(program.at("cropCorner"), frame.left(), frame.top());
        GL33C.glUniform4fv(program.at("daylight"), premultiplied(0xFF000000 | frame.daylight()));
        GL33C.glUniform4fv(program.at("fogColor"), premultiplied(0xFF000000 | fog.rgb()));
        float rate = 1 / (fog.end() - fog.start());
        GL33C.glUniform2f(program.at("fogRamp"), rate, -fog.start() * rate);
        cut(program, variant.cut ? projection.plan().planes() : List.of());
        return program.at("origin");
    }

    void useSky(Projection projection) {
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

    int objects() {
        return variants.size() + 1;
    }
}
