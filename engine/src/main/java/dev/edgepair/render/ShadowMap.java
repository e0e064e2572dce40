package dev.edgepair.render;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shadows of one frame, as the engine gives them to a backend with {@link Capability#SUN}. Any threads may read it
 * until the backend is given another frame. {@link Sunlight} reads it as follows, and a shader should do the same.
 *
 * <p>A point p, relative to the camera, falls at p·{@link #u} and p·{@link #v}. Its filter is a box whose width in
 * blocks is the greater of {@link #LEAST_WIDTH} and {@link #widthPerW} × w, where w is as in {@link Frame#scale}. It
 * reads the level whose texels fit that width from 1.5 to under 3 times, or else the nearest level. A texel hides the sun
 * if the point at its centre and its height lies more than {@link #BIAS} texels above the plane of the lit quad. A
 * plane cannot hide itself, so there is no acne; and no point is moved, so there is no gap at the foot of a wall.
 */
public final class ShadowMap {
    /** The width of the sharpest edge, in blocks: just under three texels of 1/32. */
    public static final float LEAST_WIDTH = 0.093f;

    public static final float BIAS = 0.6f;

    /** No frame has more pages. */
    public static final int MAX_PAGES = 62 * 62;

    /** Nor more levels. */
    public static final int MAX_LEVELS = 24;

    /**
     * The pages of one size of texel. Each level's texels are twice as wide as the last one's.
     *
     * @param texel in blocks: a power of two
     * @param u where the camera falls, in texels from the corner of the first page
     * @param pages row after row, null where no pixel can need one
     */
    public record Level(float texel, float u, float v, int columns, int rows, List<@Nullable ShadowPage> pages) {}

    private final ShadowAxes axes;
    private final float cameraHeight;
    private final float widthPerW;
    private final List<Level> levels;

    ShadowMap(ShadowAxes axes, Camera camera, double widthPerW, List<Level> levels) {
        this.axes = axes;
        this.cameraHeight = (float) axes.along(axes.height(), camera.x(), camera.y(), camera.z());
        this.widthPerW = (float) widthPerW;
        this.levels = levels;
    }

    /** The power of two that is the texel for a filter's width. */
    static int exponentFor(float width) {
        return Math.getExponent(width * (2f / 3));
    }

    /** The direction in which columns count. */
    public Vec3 u() {
        return axes.u();
    }

    /** The direction in which rows count. */
    public Vec3 v() {
        return axes.v();
    }

    /** The camera's height, as {@link ShadowPage#heights} measure it along {@link Sun#toward}. */
    public float cameraHeight() {
        return cameraHeight;
    }

    public float widthPerW() {
        return widthPerW;
    }

    /** The finest first. There are none if nothing casts a shadow. */
    public List<Level> levels() {
        return levels;
    }
}
