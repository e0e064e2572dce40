package dev.edgepair.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** PNG files. */
public final class Png {
    private Png() {}

    public static void write(Image image, Path file) throws IOException {
        var buffered = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_ARGB);
        buffered.setRGB(0, 0, image.width(), image.height(), image.pixels(), 0, image.width());
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(buffered, "png", out);
        }
    }
}
