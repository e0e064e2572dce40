package dev.edgepair.soft.internal.texture;

/** The area filter's boxes: the mean of each channel that aliases, over one pixel's footprint. */
final class FirstFilter {
    /** By channel; stale where the channel took no box. */
    final float[] means = new float[Channels.COUNT];

    private final AreaTables tables;
    private final PixelFootprint footprint;
    private final BoxSide u = new BoxSide();
    private final BoxSide v = new BoxSide();

    FirstFilter(AreaTables tables, PixelFootprint footprint) {
        this.tables = tables;
        this.footprint = footprint;
    }

    /** Gives these channels the one box. */
    void takeOne(int channels, int slot, int order) {
        u.place(footprint.u.start, footprint.u.side, order, SummedAreas.ENTRY);
        v.place(footprint.v.start, footprint.v.side, order, SummedAreas.pitch(order));
        read(channels, slot, order, 1);
    }

    /** Gives these channels a row of boxes. */
    void takeSeveral(int channels, int slot, int order, int boxes) {
        footprint.divide(boxes);
        for (int box = 0; box < boxes; box++) {
            u.place(footprint.u.startOfPart(box), footprint.u.partSide, order, SummedAreas.ENTRY);
            v.place(footprint.v.startOfPart(box), footprint.v.partSide, order, SummedAreas.pitch(order));
            read(channels, slot, order, share(box));
        }
    }

    /** The share of the running mean that one box of a row has. */
    static float share(int box) {
        return 1f / (box + 1);
    }

    private void read(int channels, int slot, int order, float share) {
        float area = u.length * v.length;
        for (int channel = 0; channels >> channel != 0; channel++) {
            if ((channels >> channel & 1) != 0) {
                float[] table = tables.get(slot, channel);
                float sum = SummedAreas.strip(table, v.near + u.far, v.intoNear, v.far + u.far, v.intoFar, u.intoFar)
                        - SummedAreas.strip(table, v.near + u.near, v.intoNear, v.far + u.near, v.intoFar, u.intoNear);
                means[channel] = means[channel] * (1 - share) + SummedAreas.mean(table) * share + sum * (share / area);
                if ((u.borders | v.borders) != 0) {
                    means[channel] += SummedAreas.crossed(table, order, u, v) * share / area;
                }
            }
        }
    }
}
