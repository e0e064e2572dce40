package dev.edgepair.demo.internal.life;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A walk through the middles of cells, with its corners rounded and its steps made into short ramps. */
final class Stroll {
    /** A walker is placed between the points this far before and behind it. */
    private static final double ROUNDING = 0.45;

    /** The share of a cell's width over which it climbs, so that it is up before its chest meets the step. */
    private static final double RAMP = 0.4;

    private final List<Vector3dc> way;
    private final double[] reached;

    Stroll(List<Vector3dc> way) {
        this.way = way;
        reached = new double[way.size()];
        for (int i = 1; i < reached.length; i++) {
            Vector3dc from = way.get(i - 1);
            reached[i] =
                    reached[i - 1] + way.get(i).distance(from.x(), way.get(i).y(), from.z());
        }
    }

    double length() {
        return reached[reached.length - 1];
    }

    Vector3d placeAt(double distance) {
        double rounding = Math.min(ROUNDING, Math.min(distance, length() - distance));
        Vector3d place = onWay(distance - rounding).lerp(onWay(distance + rounding), 0.5);
        return place.set(place.x, onWay(distance).y, place.z);
    }

    /** In radians from +z toward +x; 0 on a way that leads nowhere. */
    double headingAt(double distance) {
        Vector3d along = onWay(distance + 2 * ROUNDING).sub(onWay(distance - 2 * ROUNDING));
        return StrictMath.atan2(along.x, along.z);
    }

    private Vector3d onWay(double distance) {
        for (int i = 1; i < reached.length; i++) {
            if (distance < reached[i]) {
                double share = Math.max(0, distance - reached[i - 1]) / (reached[i] - reached[i - 1]);
                double rise = way.get(i).y() - way.get(i - 1).y();
                double climbed = rise > 0 ? Math.min(1, share / RAMP) : Math.max(0, 1 - (1 - share) / RAMP);
                Vector3d place = way.get(i - 1).lerp(way.get(i), share, new Vector3d());
                return place.set(place.x, way.get(i - 1).y() + rise * climbed, place.z);
            }
        }
        return new Vector3d(way.get(way.size() - 1));
    }
}
