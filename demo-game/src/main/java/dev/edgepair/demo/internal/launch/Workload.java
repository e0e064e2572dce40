package dev.edgepair.demo.internal.launch;

import java.io.File;

/**
 * Guesses from a command line, before it is parsed, whether the job ends before HotSpot's optimising compiler could pay
 * for itself. The {@code edgepair} script makes the same guess, because it must do so with no JVM running.
 */
final class Workload {
    private static final long BRIEF_PIXELS = 120_000_000;
    private static final int BRIEF_DISTANCE = 24;
    private static final int BRIEF_AREA = 1024 * 1024;

    /** Stands in for the length of a list of views, which is not read here. */
    private static final int USUAL_VIEWS = 24;

    private double pixels = 1280 * 720;
    private double samples = 1;
    private double frames = 1;
    private int sources;
    private boolean heavy;

    private Workload() {}

    /** Whether this draws pictures, and few enough of them. */
    static boolean isBriefDrawing(String... args) {
        if (args.length == 0 || !(args[0].equals("render") || args[0].equals("diff"))) {
            return false;
        }
        var job = new Workload();
        String option = "";
        for (int i = 1; i < args.length; i++) {
            int equals = args[i].startsWith("--") ? args[i].indexOf('=') : -1;
            if (equals > 0) {
                job.note(args[i].substring(0, equals), args[i].substring(equals + 1));
            } else {
                job.note(option, args[i]);
            }
            option = args[i];
        }
        return !job.heavy && job.pixels * job.samples * job.frames * Math.max(1, job.sources) <= BRIEF_PIXELS;
    }

    private void note(String option, String word) {
        switch (option) {
            case "--size" -> pixels = number(word, 'x', 0) * number(word, 'x', 1);
            case "--supersample" -> samples = number(word, ',', 0) * number(word, ',', 0);
            case "--turntable" -> frames = number(word, ',', 0);
            case "--views" -> frames = USUAL_VIEWS;
            case "--distance" -> heavy |= number(word, ',', 0) > BRIEF_DISTANCE;
            case "--area" -> heavy |= Math.abs(side(word, 0) * side(word, 1)) > BRIEF_AREA;
            case "--simd" -> heavy |= word.equals("eager");
            case "--pack", "-o", "--output" -> {}
            default -> {
                if (word.equals("--photo") || word.equals("--truth")) {
                    samples = Math.max(samples, word.equals("--photo") ? 4 : 64);
                } else if (new File(word).exists()) {
                    sources++;
                }
            }
        }
    }

    private static double side(String area, int axis) {
        return number(area, ',', axis + 2) - number(area, ',', axis);
    }

    /** A malformed number counts for nothing, since the command will refuse it at once. */
    private static double number(String list, char separator, int index) {
        String[] items = list.split(String.valueOf(separator), -1);
        try {
            return index < items.length ? Integer.parseInt(items[index]) : 0;
        } catch (NumberFormatException e) {
            return 0;
        }
    }
}
