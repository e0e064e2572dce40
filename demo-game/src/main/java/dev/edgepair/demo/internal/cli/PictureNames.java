package dev.edgepair.demo.internal.cli;

import dev.edgepair.image.AnimationWriter.Format;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names the files that {@code render} writes, so that no two of one run collide. */
final class PictureNames {
    private final Path output;
    private final boolean isSeveral;
    private final boolean isFolder;
    private final Set<String> stems = new HashSet<>();
    private final Set<String> frames = new HashSet<>();

    PictureNames(String output, int sources) {
        this.output = Path.of(output);
        isSeveral = sources > 1;
        isFolder =
                isSeveral || output.endsWith("/") || output.endsWith(File.separator) || Files.isDirectory(this.output);
    }

    /** The one picture of the next source. */
    Path single(String source) {
        return isFolder ? output.resolve(unique(stem(Path.of(source)), stems) + ".png") : output;
    }

    /** The one animation of the next source. An animated PNG ends in {@code .png}, which is what pages expect. */
    Path animation(String source, Format format) {
        boolean isFile = format == Format.GIF ? endsIn(".gif") : endsIn(".png") || endsIn(".apng");
        String ending = format == Format.GIF ? ".gif" : ".png";
        return isFile && !isFolder ? output : output.resolve(unique(stem(Path.of(source)), stems) + ending);
    }

    /** The pictures of the next source: one for each label, and numbered where that is empty. */
    List<Path> series(String source, List<String> labels) {
        boolean inFolder = isFolder || !endsIn(".png");
        String stem = inFolder ? unique(stem(Path.of(source)), stems) : stem(output);
        List<Path> files = new ArrayList<>();
        for (String label : labels) {
            String number = Integer.toString(files.size());
            String name =
                    stem + "-" + (label.isEmpty() ? "0".repeat(Math.max(0, 3 - number.length())) + number : label);
            name = unique(inFolder && !isSeveral && !label.isEmpty() ? label : name, frames) + ".png";
            files.add(inFolder ? output.resolve(name) : output.resolveSibling(name));
        }
        return files;
    }

    private boolean endsIn(String ending) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private static String stem(Path file) {
        Path name = file.toAbsolutePath().normalize().getFileName();
        if (name == null) {
            return "world";
        }
        int dot = name.toString().lastIndexOf('.');
        return dot < 1 || Files.isDirectory(file)
                ? name.toString()
                : name.toString().substring(0, dot);
    }

    /** Many file systems ignore case. */
    private static String unique(String stem, Set<String> taken) {
        String name = stem;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = stem + "-" + n;
        }
        return name;
    }
}
