package dev.edgepair.examples.loop;

import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import org.lwjgl.opengl.GL33C;

/** Copies a renderer's colour and depth into the current OpenGL framebuffer, where they meet what OpenGL draws. */
final class SoftLayer {
    private static final String COVER_THE_SCREEN = """
            #version 330 core
            void main() {
                gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
            }
            """;

    private static final String COPY = """
            #version 330 core
            uniform sampler2D colors;
            uniform sampler2D distances;
            uniform float near;
            out vec4 pixel;
            void main() {
                // The renderer's rows run from the top.
                ivec2 at = ivec2(gl_FragCoord.x, textureSize(colors, 0).y - gl_FragCoord.y);
                pixel = texelFetch(colors, at, 0);
                // What a projection with no far plane would have stored.
                gl_FragDepth = 1.0 - near / texelFetch(distances, at, 0).r;
            }
            """;

    private final int program = Shaders.link(COVER_THE_SCREEN, COPY);
    private final int[] textures = {GL33C.glGenTextures(), GL33C.glGenTextures()};
    private int[] colors = new int[0];
    private float[] distances = new float[0];

    void draw(Renderer renderer, Frame frame, DrawList draws) {
        int width = frame.width();
        int height = frame.height();
        if (colors.length != width * height) {
            colors = new int[width * height];
            distances = new float[width * height];
        }
        GL33C.glUseProgram(program);
        GL33C.glUniform1f(GL33C.glGetUniformLocation(program, "near"), (float)
                frame.camera().near());

        renderer.draw(renderer.plan(frame, draws));
        renderer.readColor(colors); // 0xAARRGGBB, rows from the top
        renderer.readDepth(distances); // along the view axis; infinity for the sky

        int target = GL33C.GL_TEXTURE_2D;
        bind(0, "colors");
        GL33C.glTexImage2D(target, 0, GL33C.GL_RGBA8, width, height, 0, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, colors);
        bind(1, "distances");
        GL33C.glTexImage2D(target, 0, GL33C.GL_R32F, width, height, 0, GL33C.GL_RED, GL33C.GL_FLOAT, distances);
        GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
    }

    private void bind(int unit, String sampler) {
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + unit);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, textures[unit]);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_NEAREST);
        GL33C.glUniform1i(GL33C.glGetUniformLocation(program, sampler), unit);
    }
}
