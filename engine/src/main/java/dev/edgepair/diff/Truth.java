package dev.edgepair.diff;

import dev.edgepair.internal.html.Figures;

/**
 * How far each picture of a {@link Comparison} is from a third that is taken as true. Any thread may use it.
 *
 * @param reference the truth, compared with the reference
 * @param test the truth, compared with the picture under test
 */
public record Truth(Comparison reference, Comparison test) {
    /** Less than this would be written as 0.0 dB. */
    private static final double TIE = 0.05;

    /** The decibels by which the picture under test is nearer than the reference: negative if it is further, and infinite if just one is the truth itself. */
    public double gain() {
        return test.psnr() == reference.psnr() ? 0 : test.psnr() - reference.psnr();
    }

    boolean isTie() {
        return Math.abs(gain()) < TIE;
    }

    /** Which is nearer, as a sentence that uses these names. It says so if FLIP finds the other nearer. */
    public String verdict(String referenceName, String testName) {
        if (isTie()) {
            return referenceName + " and " + testName + " are equally near the truth";
        }
        boolean testWins = gain() > 0;
        String nearer = testWins ? testName : referenceName;
        if (Double.isInfinite(gain())) {
            return nearer + " equals the truth";
        }
        boolean flipAgrees = testWins ? test.flip() <= reference.flip() : reference.flip() <= test.flip();
        return nearer + " is nearer the truth, by " + Figures.psnr(Math.abs(gain()))
                + (flipAgrees ? "" : ", though FLIP favours " + (testWins ? referenceName : testName));
    }
}
