package org.drexplorer.figure;

/** The usual sizes of a figure. */
public enum PageSize {
    ONE_COLUMN("One column (86 mm)", 86, 8),
    TWO_COLUMNS("Two columns (178 mm)", 178, 8),
    SLIDE("Slide (16:9)", 254, 12);

    private final String title;
    private final double millimetres;
    private final double fontSize;

    PageSize(String title, double millimetres, double fontSize) {
        this.title = title;
        this.millimetres = millimetres;
        this.fontSize = fontSize;
    }

    public String title() {
        return title;
    }

    /** A page whose height is {@code aspect} times its width, except on a slide, where it is fixed. */
    public Page page(double aspect, Style style) {
        double height = this == SLIDE ? millimetres * 9 / 16 : Math.rint(millimetres * aspect);
        return new Page(
                millimetres * Page.MILLIMETRE, height * Page.MILLIMETRE, this == SLIDE ? 192 : 300, fontSize, style);
    }
}
