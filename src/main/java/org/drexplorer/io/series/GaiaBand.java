package org.drexplorer.io.series;

import java.util.List;
import java.util.stream.IntStream;

/** The columns of one band in Gaia's epoch photometry, where G, BP and RP stand side by side. The error is the flux's. */
record GaiaBand(int time, int value, int error) {
    private static final List<String> BANDS = List.of("g", "bp", "rp");
    // As the Gaia archive and VizieR head them, with @ for the band.
    private static final String TIME = "@(transit|obs)time|time@";
    private static final String MAGNITUDE = "@(transit)?mag";
    private static final String ERROR = "@(transit)?fluxerror|ef@";
    private static final String FLUX = "@(transit)?flux|f@";
    private static final String FLAG = "variabilityflag@reject|@rvflag";

    static List<GaiaBand> in(List<Heading> headings) {
        return BANDS.stream()
                .filter(band -> find(headings, FLUX, band) >= 0)
                .map(band -> new GaiaBand(
                        find(headings, TIME, band), find(headings, MAGNITUDE, band), find(headings, ERROR, band)))
                .filter(band -> band.time >= 0 && band.value >= 0 && band.error >= 0)
                .toList();
    }

    /** Whether a flag is about another band than the value's. */
    static boolean differ(Heading flag, Heading value) {
        String measured = MAGNITUDE + "|" + FLUX;
        return BANDS.stream().anyMatch(band -> fits(value, measured, band))
                && BANDS.stream().anyMatch(band -> fits(flag, FLAG, band) && !fits(value, measured, band));
    }

    private static int find(List<Heading> headings, String form, String band) {
        return IntStream.range(0, headings.size())
                .filter(c -> fits(headings.get(c), form, band))
                .findFirst()
                .orElse(-1);
    }

    private static boolean fits(Heading heading, String form, String band) {
        return heading.key().matches(form.replace("@", band));
    }
}
