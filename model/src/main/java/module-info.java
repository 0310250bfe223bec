/** Only {@code org.descry.api} is for outside programs. */
@org.jspecify.annotations.NullMarked
module org.descry.model {
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires static transitive org.jspecify;

    exports org.descry.api;
    exports org.descry.model.cpp to
            org.descry.app;
    exports org.descry.model.lab to
            org.descry.app;
    exports org.descry.model.binding to
            org.descry.app;
    exports org.descry.model.source to
            org.descry.app;
    exports org.descry.model.d3d to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.device to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.edit to
            org.descry.app;
    exports org.descry.model.export to
            org.descry.app;
    exports org.descry.model.explain to
            org.descry.app;
    exports org.descry.model.file to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.finding to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.format to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.hlsl to
            org.descry.app;
    exports org.descry.model.importing to
            org.descry.app;
    exports org.descry.model.layout to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.memory to
            org.descry.app;
    exports org.descry.model.query to
            org.descry.app;
    exports org.descry.model.renderdoc to
            org.descry.app;
    exports org.descry.model.replay to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.report to
            org.descry.app;
    exports org.descry.model.rules to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.state to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.struct to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.texel to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.text to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.verify to
            org.descry.app,
            org.descry.bridge;
    exports org.descry.model.view to
            org.descry.app,
            org.descry.bridge;

    uses org.descry.api.BackendProvider;

    provides org.descry.api.BackendProvider with
            org.descry.model.emulated.EmulatedProvider;
}
