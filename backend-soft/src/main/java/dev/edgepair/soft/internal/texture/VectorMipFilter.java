package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.edgepair.soft.internal.math.Apart;
import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.VectorColors;
import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

final class VectorMipFilter extends MipFilter {
    private final int[] wholeU = new int[Samples.LENGTH];
    private final int[] wholeV = new int[Samples.LENGTH];

    private final List<Consumer<Samples>> locating = List.of(
            samples -> VectorBanks.floor(samples.u, wholeU, samples.count),
            samples -> VectorBanks.floor(samples.v, wholeV, samples.count),
            this::chooseLevels,
            samples -> VectorBanks.locate(samples.bank, finer, wholeU, wholeV, finer, samples.count),
            samples -> VectorBanks.locate(samples.bank, coarser, wholeU, wholeV, coarser, samples.count));
    private final Consumer<Samples> blending =
            samples -> VectorColors.mix(samples.texel, coarser, weights, samples.count);

    private VectorMipFilter(NearestFilter nearest) {
        super(nearest);
    }

    static Filter make(NearestFilter nearest) {
        return new VectorMipFilter(nearest);
    }

    @Override
    void locate(Samples samples) {
        Apart.runAll(locating, samples);
    }

    private void chooseLevels(Samples samples) {
        for (int i = 0; i < samples.count; i += LANES) {
            var order = IntVector.fromArray(INTS, samples.bank, i).and(Bank.ORDER_MASK);
            var bits = FloatVector.fromArray(FLOATS, samples.squaredStep, i).reinterpretAsInts();
            var detail = bits.max(ONE_BITS)
                    .sub(ONE_BITS)
                    .lanewise(ASHR, DETAIL_SHIFT)
                    .min(order.lanewise(LSHL, FRACTION_BITS));
            var level = detail.lanewise(ASHR, FRACTION_BITS);
            level.intoArray(finer, i);
            level.add(1).min(order).intoArray(coarser, i);
            detail.and(Colors.WHOLE - 1).intoArray(weights, i);
        }
    }

    @Override
    void blend(Samples samples) {
        Apart.run(blending, samples);
    }
}
