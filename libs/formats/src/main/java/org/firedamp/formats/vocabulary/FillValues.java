package org.firedamp.formats.vocabulary;

/** The numbers that loggers write in place of a measurement. */
public final class FillValues {
    private FillValues() {}

    /** Such as -999, -9999.9 and 9.97e36: no field can hold them in any unit. */
    public static boolean isFill(double value) {
        return value <= -999 ? value <= -1e30 || isNines(-value) : value >= 1e30;
    }

    /** Such as 99.9, 999 and 9999.99, which are fill values only where they are implausible. */
    public static boolean isNines(double value) {
        for (double power = 100; power <= 1e10; power *= 10) {
            for (double gap = 1; gap > 1e-5 && value < power; gap /= 10) {
                if (Math.abs(power - gap - value) < 1e-7) {
                    return true;
                }
            }
        }
        return false;
    }
}
