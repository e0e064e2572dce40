package dev.edgepair.soft.internal.texture;

import java.util.Comparator;
import java.util.TreeSet;

/** A buddy allocator: a region splits into four of half the side, and four free ones join again. */
final class BankAllocator {
    private static final int TOP_ORDER = Bank.U_BITS - 1;

    /** Banks order by v first, so the first that fits is the highest, and the memory stays short. */
    private final TreeSet<Integer> free = new TreeSet<>();

    BankAllocator() {
        for (int v = 0; v < 1 << Bank.V_BITS; v += 1 << TOP_ORDER) {
            free.add(Bank.of(0, v, TOP_ORDER));
        }
    }

    int allocate(int order, String name) {
        int bank = firstFitting(order, name);
        free.remove(bank);
        while (Bank.order(bank) > order) {
            for (int quarter = 1; quarter < 4; quarter++) {
                free.add(quarter(bank, quarter));
            }
            bank = quarter(bank, 0);
        }
        return bank;
    }

    private int firstFitting(int order, String name) {
        for (int bank : free) {
            if (Bank.order(bank) >= order) {
                return bank;
            }
        }
        throw new IllegalArgumentException(
                name + ": the textures in use pass the software backend's limit of 64 million texels");
    }

    void release(int bank) {
        free.add(bank);
        int order = Bank.order(bank);
        if (order == TOP_ORDER) {
            return;
        }
        int parent = Bank.of(Bank.regionU(bank) & -(4 << order), Bank.v(bank) & -(2 << order), order + 1);
        for (int quarter = 0; quarter < 4; quarter++) {
            if (!free.contains(quarter(parent, quarter))) {
                return;
            }
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            free.remove(quarter(parent, quarter));
        }
        release(parent);
    }

    /** Where the last region in use ends, along a row of the memory. */
    int usedWidth(int row) {
        int width = 1 << Bank.U_BITS;
        for (int bank : free.stream()
                .sorted(Comparator.comparingInt(Bank::regionU).reversed())
                .toList()) {
            int side = Bank.side(bank, 0);
            if (Bank.v(bank) == (row & -side) && Bank.regionU(bank) + 2 * side == width) {
                width = Bank.regionU(bank);
            }
        }
        return width;
    }

    private static int quarter(int bank, int quarter) {
        int order = Bank.order(bank) - 1;
        return Bank.of(
                Bank.regionU(bank) + (quarter & 1) * (2 << order), Bank.v(bank) + (quarter >> 1 << order), order);
    }
}
