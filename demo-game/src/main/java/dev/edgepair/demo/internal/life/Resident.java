package dev.edgepair.demo.internal.life;

/** Something that lives in one chunk. Where it is follows from the clock alone. */
interface Resident {
    void perform(Puppeteer puppeteer);
}
