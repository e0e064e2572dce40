package dev.edgepair.demo.internal.scene;

import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.Packs;

/**
 * The {@code channels} scene: the worked example of per-channel antialiasing on a receding floor. Red changes every four
 * texels, blue every two, green every one and alpha never, so each aliases at a distance of its own.
 */
final class ChannelFloor {
    private static final int TILE = 16;
    private static final int DARK = 0x30;
    private static final int BRIGHT = 0xE0;
    private static final int SIGN_TEXELS = 64;

    private enum Channel {
        R(16, 4),
        G(8, 1),
        B(0, 2);

        final int shift;
        final int run;

        Channel(int shift, int run) {
            this.shift = shift;
            this.run = run;
        }

        int at(int u, int v) {
            return ((u / run + v / run) % 2 == 0 ? DARK : BRIGHT) << shift;
        }

        float frequency() {
            return 0.5f / run;
        }
    }

    private ChannelFloor() {}

    static Scene open(Renderer renderer, Packs packs) {
        var model = new Modeller(packs);
        int far = QuadScene.HORIZON;
        model.floor(Material.of(workedTexture(), Layer.SOLID), -far, -far, far, far, 0);
        for (Channel channel : Channel.values()) {
            sign(model, channel, 4.2 - 3.2 * channel.ordinal());
        }
        return new QuadScene(renderer, Camera.at(0, 1.3, 0, 0, 12), new Cuboid(-5, 0, 0, 5, 4, 10), model.build());
    }

    private static Texture workedTexture() {
        var tile = new Image(TILE, TILE);
        for (int v = 0; v < TILE; v++) {
            for (int u = 0; u < TILE; u++) {
                tile.set(u, v, 0xFF000000 | Channel.R.at(u, v) | Channel.G.at(u, v) | Channel.B.at(u, v));
            }
        }
        float red = Channel.R.frequency();
        float green = Channel.G.frequency();
        float blue = Channel.B.frequency();
        return Texture.of("scene/channels", tile).withFrequencies(red, red, green, green, blue, blue, 0, 0);
    }

    /** A board on a post that shows one channel alone, with its frequency. */
    private static void sign(Modeller model, Channel channel, double left) {
        var face = new Image(SIGN_TEXELS, SIGN_TEXELS);
        var canvas = new Canvas(face);
        canvas.fill(0, 0, SIGN_TEXELS, SIGN_TEXELS, 0xFFF2EEE4);
        for (int v = 0; v < TILE * 3 / 4; v++) {
            for (int u = 0; u < TILE; u++) {
                canvas.fill(8 + 3 * u, 8 + 3 * v, 3, 3, 0xFF000000 | channel.at(u, v));
            }
        }
        String label = channel + ": f = 1/" + 2 * channel.run;
        canvas.text((SIGN_TEXELS - Canvas.textWidth(1, label)) / 2, 50, 1, 0xFF202430, label);
        model.box(model.side("spruce_log"), left - 1.1, 0, 7.1, left - 0.9, 2, 7.3);
        model.quad(Material.of(Texture.of("scene/sign-" + channel, face), Layer.SOLID)
                .bothSides());
        model.corner(new Vec3(left, 1.5, 7), 0, 1, 1);
        model.corner(new Vec3(left - 2, 1.5, 7), 1, 1, 1);
        model.corner(new Vec3(left - 2, 3.5, 7), 1, 0, 1);
        model.corner(new Vec3(left, 3.5, 7), 0, 0, 1);
    }
}
