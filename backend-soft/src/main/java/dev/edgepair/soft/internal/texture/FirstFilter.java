package dev.edgepair.soft.internal.texture;

/** The area filter's boxes: the mean of each channel that aliases, over one pixel's footprint. */
final class FirstFilter {
    /** By channel; stale where the channel took no box. */
    final float[] means = new float[Channels.COUNT];

    private final AreaTables tables;
    private final PixelFootprint footprint;

    FirstFilter(AreaTables tables, PixelFootprint footprint) {
        this.tables = tables;
        this.footprint = footprint;
    }

    /** Gives these channels the one box, from the tables of an order. */
    void takeOne(int channels, int slot, int order) {
        int u = BoxSide.of(footprint.u.start, footprint.u.side, order);
        int v = BoxSide.of(footprint.v.start, footprint.v.side, order);
        for (int channel = 0; channels >> channel != 0; channel++) {
            if ((channels >> channel & 1) != 0) {
                means[channel] = SummedAreas.mean(tables.get(AreaTables.key(slot, order, channel)), order, u, v);
            }
        }
    }

    /** Gives these channels a row of boxes. */
    void takeSeveral(int channels, int slot, int order, int boxes) {
        footprint.divide(boxes);
        int u = BoxSide.of(footprint.u.partStart, footprint.u.partSide, order);
        int v = BoxSide.of(footprint.v.partStart, footprint.v.partSide, order);
        int uStep = BoxSide.step(footprint.u.partStep, order);
        int vStep = BoxSide.step(footprint.v.partStep, order);
        for (int channel = 0; channels >> channel != 0; channel++) {
            if ((channels >> channel & 1) != 0) {
                long[] table = tables.get(AreaTables.key(slot, order, channel));
                float sum = 0;
                for (int box = 0; box < boxes; box++) {
                    sum += SummedAreas.mean(table, order, u + box * uStep, v + box * vStep);
                }
                means[channel] = sum / boxes;
            }
        }
    }
}
