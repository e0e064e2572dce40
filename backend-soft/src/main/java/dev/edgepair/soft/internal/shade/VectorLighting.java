package dev.edgepair.soft.internal.shade;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Surfaces;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The twins of {@link TexelLighting}'s loops. */
final class VectorLighting {
    private VectorLighting() {}

    static Kernel fogging(TexelLighting of) {
        return new VectorKernel() {
            @Override
            protected void loop(int count) {
                if (count == 0) {
                    return;
                }
                Fragments batch = of.batch;
                Stage stage = of.stage;
                View view = stage.view;
                for (int i = 0; i < count; i += LANES) {
                    var w = FloatVector.fromArray(FLOATS, batch.w, i);
                    var blocksPerPixel = w.mul(of.perScale);
                    var across = FloatVector.fromArray(FLOATS, batch.x, i)
                            .sub(stage.centerX)
                            .mul(blocksPerPixel);
                    var down = FloatVector.fromArray(FLOATS, batch.y, i)
                            .sub(stage.centerY)
                            .mul(blocksPerPixel);
                    var nearness = IntVector.fromArray(INTS, batch.depth, i).reinterpretAsFloats();
                    var ahead =
                            w.mul(view.perspective).add(nearness.sub(view.far).mul(view.parallel));
                    var share = across.mul(across)
                            .add(down.mul(down))
                            .add(ahead.mul(ahead))
                            .sqrt()
                            .mul(of.fogRate)
                            .add(of.fogOffset);
                    var most = IntVector.fromArray(INTS, batch.material, i)
                            .and(Surfaces.FOGGED)
                            .mul(ONE_BITS / Surfaces.FOGGED);
                    share.reinterpretAsInts()
                            .max(0)
                            .min(most)
                            .reinterpretAsFloats()
                            .intoArray(of.fog, i);
                }
            }
        };
    }

    static Kernel combining(TexelLighting of) {
        return new VectorKernel() {
            @Override
            protected void loop(int count) {
                if (count == 0) {
                    return;
                }
                Fragments batch = of.batch;
                for (int i = 0; i < count; i += LANES) {
                    var texel = IntVector.fromArray(INTS, batch.texel, i);
                    var share = FloatVector.fromArray(FLOATS, of.fog, i);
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
                    var redByte = red.sub(red.sub(of.fogRed).mul(share))
                            .add(ROUNDER)
                            .reinterpretAsInts()
                            .and(0xFF);
                    var greenByte = green.sub(green.sub(of.fogGreen).mul(share))
                            .add(ROUNDER)
                            .reinterpretAsInts()
                            .and(0xFF);
                    var blueByte = blue.sub(blue.sub(of.fogBlue).mul(share))
                            .add(ROUNDER)
                            .reinterpretAsInts()
                            .and(0xFF);
                    texel.and(Colors.OPAQUE)
                            .or(of.forcedAlpha)
                            .or(redByte.lanewise(LSHL, 16))
                            .or(greenByte.lanewise(LSHL, 8))
                            .or(blueByte)
                            .intoArray(of.colors, i);
                }
            }
        };
    }
}
