package org.drexplorer.io.series;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drexplorer.io.table.ColumnChoice;

/**
 * What the usual headings of observers' tables mean. Within a role, an earlier pattern is the better column.
 *
 * @param revised whether the rules that came with revision 3 apply; runs saved before it must read the rows they did
 */
record Heading(String key, boolean revised) {
    /** Values that measure the same thing, so that an error of one can serve another. */
    enum Family {
        MAGNITUDE,
        FLUX,
        VELOCITY,
        OTHER
    }

    private static final List<Pattern> TIMES = patterns(
            "(time|obs|mid)?(bjd|bmjd|btjd|bkjd|tbjd)(tdb|utc|tt|mid)?\\d*|jdb|barytime",
            "(time|obs|mid)?(m?hjd|hmjd)(tdb|utc|tt|mid)?\\d*|jdhel(io)?|heliojd",
            "(time|obs|mid)?[rt]?jd(tdb|utc|tt|mid|obs)?\\d*|julian(date|day)",
            "(time|obs|mid|exp|midpoint)?(mjd|[bhmr]{1,2}t?jd)(tdb|utc|tai|tt|mid|obs)?\\d*",
            "times?|obstime|datetime|timestamp|dateobs|timeg|gtransittime",
            "date|utdate|obsdate|dateut|days?|epoch",
            "t",
            "night|year|decimalyear|month",
            "x");
    /** The ranks of {@link #TIMES} below this one are Julian dates. */
    private static final int FIRST_PLAIN_TIME = 4;

    private static final List<Pattern> MAGNITUDES = patterns(
            "mag|magnitude",
            "mag(psf|auto|cal|corr|aper|ap)?\\d*|(psf|ap|cal|diff|delta|rel)mag\\d*|gtransitmag",
            "([ubvrigzyjhk]|bp|rp|hp|w\\d)mag|mag[ubvrigzyjhk]|w\\dmpro");
    private static final List<Pattern> FLUXES = patterns(
            "flux",
            "pdcsapflux",
            "(ksp|det)?sapflux",
            "(norm|normali[sz]ed|rel|relative|psf|ap|aper|corr|raw|gtransit)?flux(ap|aper|t|mjy|ujy)?\\d*|fg",
            "brightness|counts?|(count)?rate");
    private static final List<Pattern> VELOCITIES =
            patterns("rv|vrad|mnvel|radialvelocity|radvel", "vel|velocity|vr|hrv|rvel|rv(c|corr|ms|kms|mps)?\\d*");
    private static final List<Pattern> MORE_FLUXES = patterns("[umnµμ]?jy|forcediffimflux|psfflux|f[br]p|[br]pflux");
    private static final List<Pattern> MORE_VELOCITIES =
            patterns("d?rvmlcnzp", "d?rv(mlc|drs|serval|ccf|nzp|bary|helio)+|drsccfrvc");
    private static final Pattern CIRCUMSTANCE = Pattern.compile(
            "(ra|dec?)(j2000|icrs|deg)?|[xy](pos|pix|pixel|cen|cent|center|centre|centroid|image|ccd)|(pos|pix|pixel|centroid)[xy]"
                    + "|row|col|column|airmass|amass|secz|fwhm|seeing|sky|background|bkg|exptime|exposure|snr"
                    + "|idx|id|seq|recno|counter|unnamed0|(frame|image|obs|exp)(id|no|num|number)?");
    private static final Pattern VAGUE = Pattern.compile("values?|val|signal|measurement|y");
    private static final Pattern CLOCK = Pattern.compile("times?|hours?|ut|utc|uttime|timeut|clock|timeobs|timeofday");
    private static final Pattern BAND =
            Pattern.compile("(pass|wave|phot)?bands?|bandpass|(phot)?filters?(code|id|name)?|filt|flt|fid|bandname");
    private static final Pattern INSTRUMENT = Pattern.compile(
            "(instrument|inst|instr|ins|tel|telescope|observatory|spectrograph|camera)(id|name)?|label");
    private static final Pattern OBJECT = Pattern.compile("(source|star|object|target)(id|name)?");
    private static final String MARK = "(?:uncertainty|errors?|sigma|err|unc|sig|std|sd)";
    private static final List<Pattern> ERRORS =
            patterns("(.*?)" + MARK + "(\\d*)", MARK + "(.+)()", "(m)er(\\d*)", "[esd](.*)()", "(.+)e()");

    /** Keeps lower case letters and digits, without a unit in brackets. */
    static Heading of(String text, boolean revised) {
        return new Heading(ColumnChoice.simplified(text), revised);
    }

    boolean isKnown() {
        return timeRank() >= 0 || isValue() || isBand() || isInstrument() || isPlainlyAnError();
    }

    /** A position, an airmass, a counter or the like: it tells how a measurement was made, and is not one. */
    boolean isCircumstance() {
        return revised && CIRCUMSTANCE.matcher(key).matches();
    }

    /** From 0 for the best kind of time, or −1 for none. */
    int timeRank() {
        return rank(TIMES);
    }

    boolean isJulianDate() {
        return timeRank() >= 0 && timeRank() < FIRST_PLAIN_TIME;
    }

    boolean isClock() {
        return CLOCK.matcher(key).matches();
    }

    Family family() {
        if (rank(MAGNITUDES) >= 0) return Family.MAGNITUDE;
        if (rank(FLUXES, MORE_FLUXES) >= 0) return Family.FLUX;
        return rank(VELOCITIES, MORE_VELOCITIES) >= 0 ? Family.VELOCITY : Family.OTHER;
    }

    boolean isValue() {
        return family() != Family.OTHER || VAGUE.matcher(key).matches();
    }

    /** From 0 for the best value of its family. */
    int valueRank() {
        return Math.max(
                key.equals("y") ? 1 : 0,
                Math.max(rank(MAGNITUDES), Math.max(rank(FLUXES, MORE_FLUXES), rank(VELOCITIES, MORE_VELOCITIES))));
    }

    boolean isBand() {
        return BAND.matcher(key).matches();
    }

    boolean isInstrument() {
        return INSTRUMENT.matcher(key).matches();
    }

    boolean isObject() {
        return OBJECT.matcher(key).matches()
                || (revised && key.matches("oid|obj(id|name)?|(ztf|tic|kic|asassn)id|designation"));
    }

    boolean isPlainlyAnError() {
        return ERRORS.get(0).matcher(key).matches() && !key.contains("over");
    }

    /** The headings whose error this one could be: "rv" for e_RV, "mag0" for MER_0, and an empty one for "error". */
    List<Heading> owners() {
        if (key.equals("s") || key.equals("d") || key.equals("signal")) return List.of();
        if (revised && key.matches("[de]m|merr")) return List.of(new Heading("mag", true), new Heading("m", true));
        if (revised && key.matches("er(mag|flux).*")) return List.of(new Heading(key.substring(2), true));
        return ERRORS.stream()
                .map(pattern -> pattern.matcher(key))
                .filter(Matcher::matches)
                .map(match -> new Heading(
                        match.group(1).replaceFirst("^m$", "mag").replaceFirst("^psf$", "magpsf") + match.group(2),
                        revised))
                .toList();
    }

    /** Whether this is an error that does not say whose. */
    boolean isBareError() {
        return owners().stream().anyMatch(owner -> owner.key.isEmpty());
    }

    private int rank(List<Pattern> first, List<Pattern> since) {
        if (rank(first) >= 0 || !revised) return rank(first);
        return rank(since) < 0 ? -1 : first.size() + rank(since);
    }

    private int rank(List<Pattern> ranked) {
        return IntStream.range(0, ranked.size())
                .filter(k -> ranked.get(k).matcher(key).matches())
                .findFirst()
                .orElse(-1);
    }

    private static List<Pattern> patterns(String... expressions) {
        return Arrays.stream(expressions).map(Pattern::compile).toList();
    }
}
