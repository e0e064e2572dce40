package dev.edgepair.testing;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Texture;
import java.util.function.IntBinaryOperator;

/** The pieces that the suite's scenes are made of. Textures repeat once a block. */
final class Shapes {
    static final int WIDTH = 128;
    static final int HEIGHT = 96;

    /** At the origin and facing −z, so that x runs right and y up. */
    static final Camera AHEAD = Camera.at(0, 0, 0, 180, 0);

    static final int RED = 0xFFD03020;
    static final int GREEN = 0xFF30B040;
    static final int BLUE = 0xFF2040D0;
    static final int YELLOW = 0xFFE0D030;
    static final int WHITE = 0xFFFFFFFF;
    static final int GREY = 0xFF808080;

    /** A colour in each quarter, so that any flip or turn shows. */
    static final Texture QUARTERS = pattern(2, (u, v) -> new int[] {RED, GREEN, BLUE, YELLOW}[2 * v + u]);

    private Shapes() {}

    /** Against a sky that no scene's surface resembles. */
    static Frame frame(Camera camera) {
        return Frame.of(camera, WIDTH, HEIGHT).withSky(Sky.flat(0xFFFF00FF));
    }

    static Texture pattern(int size, IntBinaryOperator texel) {
        return Texture.of("pattern", picture(size, texel));
    }

    static Image picture(int size, IntBinaryOperator texel) {
        var image = new Image(size, size);
        for (int i = 0; i < size * size; i++) {
            image.pixels()[i] = texel.applyAsInt(i % size, i / size);
        }
        return image;
    }

    static Material paint(int argb) {
        return Material.of(Texture.ofColor(argb), argb >>> 24 == 0xFF ? Layer.SOLID : Layer.TRANSLUCENT);
    }

    /** Faces +z. */
    static QuadsBuilder wall(QuadsBuilder to, Material material, float x0, float y0, float x1, float y1, float z) {
        return to.quad(material)
                .corner(x0, y1, z, x0, -y1)
                .corner(x0, y0, z, x0, -y0)
                .corner(x1, y0, z, x1, -y0)
                .corner(x1, y1, z, x1, -y1);
    }

    /** Faces up. */
    static QuadsBuilder floor(QuadsBuilder to, Material material, float x0, float z0, float x1, float z1, float y) {
        return to.quad(material)
                .corner(x0, y, z0, x0, z0)
                .corner(x0, y, z1, x0, z1)
                .corner(x1, y, z1, x1, z1)
                .corner(x1, y, z0, x1, z0);
    }

    /** A cube about the origin, each face in a shade of its own. A negative {@code half} turns the faces inward. */
    static QuadsBuilder cube(QuadsBuilder to, Material material, float half) {
        for (int face = 0; face < 6; face++) {
            int axis = face / 2;
            int sign = face % 2 == 0 ? 1 : -1;
            to.quad(material);
            for (int corner = 0; corner < 4; corner++) {
                int u = corner == 1 || corner == 2 ? 1 : 0;
                int v = corner / 2;
                float[] p = new float[3];
                p[axis] = sign * half;
                p[(axis + 1) % 3] = sign * half * (2 * u - 1);
                p[(axis + 2) % 3] = half * (2 * v - 1);
                to.corner(p[0], p[1], p[2], u, v, 0xFF - 0x1C * face << 24);
            }
        }
        return to;
    }

    /** A camera that looks at the origin from {@code distance} away. */
    static Camera orbit(double yaw, double pitch, double distance) {
        var forward = Camera.at(0, 0, 0, yaw, pitch).forward();
        return Camera.at(-distance * forward.x(), -distance * forward.y(), -distance * forward.z(), yaw, pitch);
    }
}
