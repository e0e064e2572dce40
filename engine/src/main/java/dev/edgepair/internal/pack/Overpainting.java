package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sprite;

/** One paint laid over another, as turf is over a grass block's side. It is painted anew for each biome's colour. */
final class Overpainting {
    private final Paint base;
    private final Paint top;
    private final Sprite.Mapping mapping;
    private final Memo<Integer, Sprite> byColor = new Memo<>();
    private final Paint paint;

    Overpainting(Paint base, Paint top, Sprite.Mapping mapping) {
        this.base = base;
        this.top = top;
        this.mapping = mapping;
        Paint varying = base.map() != null ? base : top;
        if (base.tint() == top.tint() && base.layers() == null && top.layers() == null) {
            paint = Paint.of(
                    base.sprite().under(Argb.WHITE, top.sprite(), Argb.WHITE, mapping), base.tint(), base.map());
        } else if (varying.map() == null) {
            paint = Paint.of(spriteIn(Argb.WHITE), Argb.WHITE, null);
        } else {
            paint = new Paint(spriteIn(varying.color()), Argb.WHITE, varying.map(), varying.color(), this);
        }
    }

    Paint paint() {
        return paint;
    }

    Sprite spriteIn(int color) {
        Sprite known = byColor.find(color);
        return known != null
                ? known
                : byColor.keep(
                        color,
                        base.spriteIn(color)
                                .under(base.tintIn(color), top.spriteIn(color), top.tintIn(color), mapping));
    }
}
