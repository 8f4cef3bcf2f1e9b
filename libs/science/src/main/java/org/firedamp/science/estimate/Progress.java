package org.firedamp.science.estimate;

/** Hears how far a method has come. It may throw to cancel the run, so methods call it often. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (fraction, stage) -> {};

    /** Reports a fraction from 0 to 1 and the work now under way. */
    void report(double fraction, String stage);
}
