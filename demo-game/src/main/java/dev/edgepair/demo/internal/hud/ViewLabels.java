package dev.edgepair.demo.internal.hud;

import dev.edgepair.demo.internal.game.view.Side;
import dev.edgepair.demo.internal.game.view.ViewMode;
import dev.edgepair.demo.internal.game.view.Viewport;
import java.util.Locale;

/** Says which renderer drew what, how fast, and how far apart the two pictures are. */
public final class ViewLabels {
    private static final int TOP = 6;
    private static final int GAP = 4;

    private ViewLabels() {}

    public static void draw(Ui ui, Viewport viewport) {
        String inUse = caption(viewport.inUse());
        if (viewport.mode() == ViewMode.SINGLE) {
            ui.tag(ui.width() - TOP - halfWidth(inUse), TOP, Theme.GLASS, Theme.ACCENT, inUse);
            return;
        }
        String other = caption(viewport.other());
        int seam = viewport.seam();
        if (viewport.mode() != ViewMode.HEAT_MAP) {
            ui.canvas().fill(seam - ui.scale() / 2, 0, ui.scale(), ui.picture().height(), Theme.INK);
        }
        if (viewport.mode() == ViewMode.WIPE) {
            ui.tag(seam / ui.scale(), ui.height() * 2 / 3, Theme.PANEL, Theme.INK, "< Tab >");
        }
        int middle = Math.max(seam / ui.scale(), 2 * (halfWidth(other) + GAP));
        middle = Math.min(middle, ui.width() - 2 * (halfWidth(inUse) + GAP));
        ui.tag(middle - GAP - halfWidth(other), TOP, Theme.PANEL, Theme.COOL, other);
        ui.tag(middle + GAP + halfWidth(inUse), TOP, Theme.PANEL, Theme.ACCENT, inUse);
        double psnr = viewport.psnr();
        String likeness = Double.isInfinite(psnr) ? "identical" : String.format(Locale.ROOT, "PSNR %.1f dB", psnr);
        String prefix = viewport.mode() == ViewMode.HEAT_MAP ? "Heat map: brighter is more different.  " : "";
        ui.tag(middle, TOP + 17, Theme.PANEL, Theme.INK, prefix + likeness);
    }

    private static String caption(Side side) {
        return String.format(Locale.ROOT, "%s  %.1f ms", side.label(), side.millis());
    }

    private static int halfWidth(String caption) {
        return Ui.widthOf(caption) / 2 + 5;
    }
}
