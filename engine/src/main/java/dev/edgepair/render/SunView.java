package dev.edgepair.render;

/** A sunlit frame's constants, as one {@link Sunlight} reads them. */
final class SunView {
    final FramePlan plan;
    final ShadowMap map;
    final ShadowMap.Level[] levels;
    final int finest;
    final float widthPerW;
    final Vec3 toward;

    // A step of one pixel across and down at a w of 1, and of one block ahead.
    final Vec3 across;
    final Vec3 down;
    final Vec3 ahead;

    // The same steps along the map's u and v.
    final float uAcross;
    final float uDown;
    final float uAhead;
    final float vAcross;
    final float vDown;
    final float vAhead;

    final float perspective;

    /** One over each channel of the daylight, from red to blue. */
    final float[] perDaylight = new float[3];

    /** Where the view axis meets the caller's columns and rows. */
    float centerX;

    float centerY;

    SunView(FramePlan plan) {
        this.plan = plan;
        Frame frame = plan.frame();
        Camera camera = frame.camera();
        map = plan.shadows().orElseThrow();
        levels = map.levels().toArray(new ShadowMap.Level[0]);
        finest = levels.length == 0 ? 0 : Math.getExponent(levels[0].texel());
        widthPerW = map.widthPerW();
        toward = frame.sun().orElseThrow().toward();
        across = new Vec3(0, 0, 0).plus(camera.right(), 1 / frame.scale());
        down = new Vec3(0, 0, 0).plus(camera.up(), -1 / frame.scale());
        ahead = camera.forward();
        uAcross = (float) map.u().dot(across);
        uDown = (float) map.u().dot(down);
        uAhead = (float) map.u().dot(ahead);
        vAcross = (float) map.v().dot(across);
        vDown = (float) map.v().dot(down);
        vAhead = (float) map.v().dot(ahead);
        perspective = camera.isOrthographic() ? 0 : 1;
        for (int channel = 0; channel < 3; channel++) {
            perDaylight[channel] = 255f / Math.max(1, frame.daylight() >> 16 - 8 * channel & 0xFF);
        }
    }
}
