package dev.edgepair.soft.internal.shade;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Colors.PAIR_HALF;
import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.texture.Samples;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Surfaces;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

final class VectorLighting extends Lighting {
    private final int[] skyShares = new int[Samples.LENGTH];

    static Lighting make() {
        return new VectorLighting();
    }

    @Override
    void findFog(Fragments batch, Stage stage) {
        View view = stage.view;
        for (int i = 0; i < batch.count; i += LANES) {
            var w = FloatVector.fromArray(FLOATS, batch.w, i);
            var blocksPerPixel = w.mul(perScale);
            var across =
                    FloatVector.fromArray(FLOATS, batch.x, i).sub(stage.centerX).mul(blocksPerPixel);
            var down =
                    FloatVector.fromArray(FLOATS, batch.y, i).sub(stage.centerY).mul(blocksPerPixel);
            var nearness = IntVector.fromArray(INTS, batch.depth, i).reinterpretAsFloats();
            var ahead = w.mul(view.perspective).add(nearness.sub(view.far).mul(view.parallel));
            var share = across.mul(across)
                    .add(down.mul(down))
                    .add(ahead.mul(ahead))
                    .sqrt()
                    .mul(fogRate)
                    .add(fogOffset);
            var most = IntVector.fromArray(INTS, batch.material, i)
                    .and(Surfaces.FOGGED)
                    .mul(ONE_BITS / Surfaces.FOGGED);
            share.reinterpretAsInts().max(0).min(most).reinterpretAsFloats().intoArray(fog, i);
        }
    }

    @Override
    void combine(Fragments batch, int forcedAlpha) {
        for (int i = 0; i < batch.count; i += LANES) {
            var texel = IntVector.fromArray(INTS, batch.texel, i);
            var share = FloatVector.fromArray(FLOATS, fog, i);
            var red = texel.lanewise(LSHR, 16)
                    .and(0xFF)
                    .or(ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(ROUNDER)
                    .mul(FloatVector.fromArray(FLOATS, batch.red, i));
            var green = texel.lanewise(LSHR, 8)
                    .and(0xFF)
                    .or(ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(ROUNDER)
                    .mul(FloatVector.fromArray(FLOATS, batch.green, i));
            var blue = texel.and(0xFF)
                    .or(ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(ROUNDER)
                    .mul(FloatVector.fromArray(FLOATS, batch.blue, i));
            var redByte = red.sub(red.sub(fogRed).mul(share))
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .and(0xFF);
            var greenByte = green.sub(green.sub(fogGreen).mul(share))
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .and(0xFF);
            var blueByte = blue.sub(blue.sub(fogBlue).mul(share))
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .and(0xFF);
            texel.and(Colors.OPAQUE)
                    .or(forcedAlpha)
                    .or(redByte.lanewise(LSHL, 16))
                    .or(greenByte.lanewise(LSHL, 8))
                    .or(blueByte)
                    .intoArray(colors, i);
        }
    }

    @Override
    void paintSky(Fragments batch, Stage stage) {
        findSkyShares(batch, stage);
        for (int i = 0; i < batch.count; i += LANES) {
            var share = IntVector.fromArray(INTS, skyShares, i);
            var rest = IntVector.broadcast(INTS, Colors.WHOLE).sub(share);
            var redBlue = rest.mul(horizon & PAIR).add(share.mul(zenith & PAIR)).add(PAIR_HALF);
            var alphaGreen = rest.mul(horizon >>> 8 & PAIR)
                    .add(share.mul(zenith >>> 8 & PAIR))
                    .add(PAIR_HALF);
            var sky = redBlue.lanewise(LSHR, 8).and(PAIR).or(alphaGreen.and(~PAIR));
            var gap = IntVector.fromArray(INTS, batch.surface, i).compare(EQ, 0);
            IntVector.fromArray(INTS, colors, i).blend(sky, gap).intoArray(colors, i);
        }
    }

    private void findSkyShares(Fragments batch, Stage stage) {
        float spread = perScale * stage.view.perspective;
        for (int i = 0; i < batch.count; i += LANES) {
            var across =
                    FloatVector.fromArray(FLOATS, batch.x, i).sub(stage.centerX).mul(spread);
            var down =
                    FloatVector.fromArray(FLOATS, batch.y, i).sub(stage.centerY).mul(spread);
            var rise = down.mul(risePerRow)
                    .add(across.mul(risePerColumn))
                    .add(riseAhead)
                    .div(across.mul(across).add(down.mul(down)).add(1f).sqrt());
            var share =
                    rise.sub(SKY_START).mul((float) Colors.WHOLE).add(ROUNDER).reinterpretAsInts();
            share.sub(ROUNDER_BITS).max(0).min(Colors.WHOLE).intoArray(skyShares, i);
        }
    }

    @Override
    int countGaps(Fragments batch) {
        int gaps = 0;
        for (int i = 0; i < batch.count; i += LANES) {
            var inBatch = IntVector.fromArray(INTS, INT_LANES, 0).add(i - batch.count);
            gaps += IntVector.fromArray(INTS, batch.surface, i)
                    .sub(1)
                    .and(inBatch)
                    .compare(LT, 0)
                    .trueCount();
        }
        return gaps;
    }
}
