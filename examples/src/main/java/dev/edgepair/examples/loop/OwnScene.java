package dev.edgepair.examples.loop;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import org.lwjgl.opengl.GL33C;

/** A pillar that the software backend draws, and a band circling it that OpenGL draws. */
final class OwnScene {
    private static final Camera CAMERA = Camera.at(0, 0, 5, 180, 0);

    private static final String BAND = """
            #version 330 core
            uniform vec4 view; // the projection's x and y scale, its near distance, and the time
            void main() {
                float angle = float(gl_VertexID / 2) * 0.1 + view.w;
                vec3 p = vec3(2.0 * cos(angle), 0.9 * sin(angle) + 0.4 * float(gl_VertexID % 2), 2.0 * sin(angle) - 5.0);
                gl_Position = vec4(p.xy * view.xy, -p.z - 2.0 * view.z, -p.z);
            }
            """;

    private static final String ORANGE = """
            #version 330 core
            out vec4 pixel;
            void main() {
                pixel = vec4(1.0, 0.4, 0.0, 1.0);
            }
            """;

    private static final int BAND_VERTICES = 112;

    private final Renderer renderer;
    private final DrawList draws;
    private final SoftLayer layer = new SoftLayer();
    private final int band = Shaders.link(BAND, ORANGE);

    OwnScene(Renderer renderer) {
        this.renderer = renderer;
        draws = new DrawList().add(renderer.upload(pillar()), 0, 0, 0);
        GL33C.glBindVertexArray(GL33C.glGenVertexArrays());
        GL33C.glEnable(GL33C.GL_DEPTH_TEST);
        GL33C.glDepthFunc(GL33C.GL_LEQUAL);
    }

    private static Quads pillar() {
        var tile = new Image(8, 8);
        for (int i = 0; i < 64; i++) {
            tile.set(i % 8, i / 8, i % 8 == 0 || i < 8 ? 0xFF2B4C5C : 0xFF5FA8A0);
        }
        Material material = Material.of(Texture.of("tile", tile), Layer.SOLID);
        QuadsBuilder quads = Quads.builder();
        for (int x = -1; x < 1; x++) {
            int light = x < 0 ? QuadsBuilder.SKY_LIT : 0xB0000000;
            quads.quad(material)
                    .corner(x, 2, x + 1, 0, 0, light)
                    .corner(x, -2, x + 1, 0, 6, light)
                    .corner(x + 1, -2, -x, 2, 6, light)
                    .corner(x + 1, 2, -x, 2, 0, light);
        }
        return quads.build();
    }

    void draw(int width, int height, float seconds) {
        Frame frame = Frame.of(CAMERA, width, height);
        GL33C.glViewport(0, 0, width, height);
        GL33C.glClear(GL33C.GL_DEPTH_BUFFER_BIT);
        layer.draw(renderer, frame, draws);

        float scale = 2 * (float) frame.scale();
        GL33C.glUseProgram(band);
        int view = GL33C.glGetUniformLocation(band, "view");
        GL33C.glUniform4f(view, scale / width, scale / height, (float) CAMERA.near(), seconds);
        GL33C.glDrawArrays(GL33C.GL_TRIANGLE_STRIP, 0, BAND_VERTICES);
    }
}
