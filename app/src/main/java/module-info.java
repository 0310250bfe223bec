/** The command line and the window. Nothing here is for outside programs. */
@org.jspecify.annotations.NullMarked
module org.descry.app {
    requires atlantafx.base;
    requires info.picocli;
    requires java.desktop;
    requires java.logging;
    requires javafx.controls;
    requires org.commonmark;
    requires org.commonmark.ext.gfm.tables;
    requires org.controlsfx.controls;
    requires org.descry.model;
    requires org.fxmisc.flowless;
    requires org.fxmisc.richtext;
    requires org.fxmisc.undo;
    requires reactfx;

    exports org.descry.app.window to
            javafx.graphics;

    opens org.descry.app to
            info.picocli;
    opens org.descry.app.cli to
            info.picocli;
}
