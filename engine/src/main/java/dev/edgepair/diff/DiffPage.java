package dev.edgepair.diff;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.internal.html.Figures;
import dev.edgepair.internal.html.Template;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The self-contained {@code index.html} of a diff folder. */
final class DiffPage {
    record Picture(String name, Image image, byte[] png) {
        static Picture of(String name, Image image) {
            return new Picture(name, image, Png.encode(image));
        }
    }

    private DiffPage() {}

    static String html(
            Picture reference,
            Picture test,
            @Nullable Picture truth,
            byte[] heat,
            Comparison comparison,
            String command,
            @Nullable Boolean pass) {
        int width = reference.image().width();
        int worst = comparison.flipMap().worstPixel();
        return Template.of(DiffPage.class, "page.html")
                .markup("style", Template.style())
                .markup("script", Template.resource(DiffPage.class, "page.js"))
                .text("reference", reference.name())
                .text("test", test.name())
                .text("verdict", Figures.verdict(pass))
                .text("width", width)
                .text("height", reference.image().height())
                .text("psnr", Figures.psnr(comparison.psnr()))
                .text("flip", Figures.flip(comparison.flip()))
                .text("flipP99", Figures.flip(comparison.flipP99()))
                .text("overShare", Figures.share(comparison.overShare()))
                .text("maxError", comparison.maxError())
                .text("worstX", worst % width)
                .text("worstY", worst / width)
                .text("ramp", ramp())
                .markup(
                        "truthPanel",
                        comparison
                                .truth()
                                .map(found -> panel(found, reference, test))
                                .orElse(""))
                .text("withTruth", truth == null ? "without-truth" : "")
                .markup("truthPicture", truth == null ? "" : picture(truth))
                .text("command", command)
                .markup("referencePng", dataUrl(reference.png()))
                .markup("testPng", dataUrl(test.png()))
                .markup("heatPng", dataUrl(heat))
                .markup("referenceColours", colours(reference.image()))
                .markup("testColours", colours(test.image()))
                .fill();
    }

    private static String panel(Truth truth, Picture reference, Picture test) {
        return Template.of(DiffPage.class, "truth.html")
                .text("verdict", truth.verdict(reference.name(), test.name()))
                .text("reference", reference.name())
                .text("referenceFigures", truth.reference().summary())
                .text("test", test.name())
                .text("testFigures", truth.test().summary())
                .fill();
    }

    private static String picture(Picture truth) {
        return "<img id=\"truth\" alt=\"truth\" data-colours=\"" + colours(truth.image()) + "\" src=\""
                + dataUrl(truth.png()) + "\">";
    }

    /** A canvas rounds the colour of a pixel that is not opaque, so the zoom reads those from an opaque copy. */
    private static String colours(Image image) {
        if (!Backdrop.showsThrough(image)) {
            return "";
        }
        int[] opaque =
                Arrays.stream(image.pixels()).map(argb -> argb | 0xFF000000).toArray();
        return dataUrl(Png.encode(new Image(image.width(), image.height(), opaque)));
    }

    private static String dataUrl(byte[] png) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }

    private static String ramp() {
        return IntStream.rangeClosed(0, 15)
                .mapToObj(step -> "#" + HexFormat.of().toHexDigits(HeatColours.of(17 * step), 6))
                .collect(Collectors.joining(","));
    }
}
