package dev.edgepair.demo.internal.bench;

import java.util.Map;

/**
 * What one contestant's timed frames took.
 *
 * @param simd whether every one of them ran on the vector path
 * @param stageMs each stage's mean time a frame, summed over threads, in pipeline order
 */
public record Result(
        String name,
        String renderer,
        double medianMs,
        double p99Ms,
        long allocatedBytesPerFrame,
        boolean simd,
        Map<String, Double> stageMs) {}
