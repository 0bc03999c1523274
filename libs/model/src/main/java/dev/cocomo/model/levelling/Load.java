package dev.cocomo.model.levelling;

/** What a project takes of one resource in consecutive periods, such as a unit's people month by month. */
public final class Load {
    final int resource;
    final int firstPeriod;
    final double[] amounts;

    /** The amounts, none negative, are not copied: several resources can share them. */
    public Load(int resource, int firstPeriod, double[] amounts) {
        this.resource = resource;
        this.firstPeriod = firstPeriod;
        this.amounts = amounts;
    }
}
