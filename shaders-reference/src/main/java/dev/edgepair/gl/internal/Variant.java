package dev.edgepair.gl.internal;

import dev.edgepair.render.Draw;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.QuadsBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * One build of the quad shaders, as a layer and a bit for each feature. No pixel pays for a discard, fog, a shadow or a
 * cutting plane that its quad does not have.
 */
final class Variant {
    enum Feature {
        FOGGED,
        FOG_INTO_SKY,
        CUT,
        POSED,
        SUNLIT,
        PICKING,
        OWN_DEPTH;

        int when(boolean wanted) {
            return wanted ? LAYERS.length << ordinal() : 0;
        }

        boolean isIn(int variant) {
            return (variant & when(true)) != 0;
        }
    }

    private static final Layer[] LAYERS = Layer.values();

    private Variant() {}

    /** The features that a frame gives to every draw but a backdrop. */
    static int ofFrame(Projection projection, boolean picking) {
        Frame frame = projection.plan().frame();
        boolean fogged = !picking && frame.fog().start() < Fog.NONE.start();
        return Feature.FOGGED.when(fogged)
                | Feature.FOG_INTO_SKY.when(fogged && frame.isFogIntoSky())
                | Feature.CUT.when(!projection.plan().planes().isEmpty())
                | Feature.SUNLIT.when(!picking && projection.plan().shadows().isPresent())
                | Feature.PICKING.when(picking)
                | Feature.OWN_DEPTH.when(!projection.zeroToOne());
    }

    static int of(int ofFrame, Draw draw, Layer layer) {
        int shared =
                draw.isBackdrop() ? ofFrame & (Feature.PICKING.when(true) | Feature.OWN_DEPTH.when(true)) : ofFrame;
        boolean posed =
                draw.isTransformed() || draw.light() != QuadsBuilder.SKY_LIT || draw.tint() != DrawList.UNTINTED;
        return shared | Feature.POSED.when(posed) | layer.ordinal();
    }

    static Layer layer(int variant) {
        return LAYERS[variant % LAYERS.length];
    }

    static List<String> defines(int variant) {
        List<String> defines = new ArrayList<>(List.of(layer(variant).name()));
        for (Feature feature : Feature.values()) {
            if (feature.isIn(variant)) {
                defines.add(feature.name());
            }
        }
        return defines;
    }
}
