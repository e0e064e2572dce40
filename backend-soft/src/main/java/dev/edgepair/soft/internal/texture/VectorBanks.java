package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Lanes.FLOATS;
import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link Bank} addressing for a batch, with a bank and a level in each lane. */
final class VectorBanks {
    private VectorBanks() {}

    static void floor(float[] values, int[] into, int count) {
        for (int i = 0; i < count; i += LANES) {
            var value = FloatVector.fromArray(FLOATS, values, i);
            var sum = value.add(ROUNDER);
            var roundedUp = value.sub(sum.sub(ROUNDER)).reinterpretAsInts().lanewise(ASHR, 31);
            sum.reinterpretAsInts().add(roundedUp).sub(ROUNDER_BITS).intoArray(into, i);
        }
    }

    /** The coordinates are in texels of level 0. Banks are aligned, so their bits under the mask are already clear. */
    static void locate(int[] banks, int[] levels, int[] us, int[] vs, int[] into, int count) {
        for (int i = 0; i < count; i += LANES) {
            var bank = IntVector.fromArray(INTS, banks, i);
            var level = IntVector.fromArray(INTS, levels, i);
            var side = IntVector.broadcast(INTS, 1)
                    .lanewise(LSHL, bank.and(Bank.ORDER_MASK).sub(level));
            var mask = side.sub(1);
            var bankU = bank.lanewise(ASHR, Bank.U_SHIFT).and(Bank.U_MASK).or(side);
            var u = IntVector.fromArray(INTS, us, i)
                    .lanewise(ASHR, level)
                    .and(mask)
                    .or(bankU);
            var v = IntVector.fromArray(INTS, vs, i)
                    .lanewise(ASHR, level)
                    .and(mask)
                    .or(bank.lanewise(ASHR, Bank.V_SHIFT));
            v.mul(Bank.PITCH).add(u).intoArray(into, i);
        }
    }
}
