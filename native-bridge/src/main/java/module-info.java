/** The native backend. It is reached only through {@code ServiceLoader}. */
@org.jspecify.annotations.NullMarked
module org.descry.bridge {
    requires com.sun.jna;
    requires org.descry.model;

    provides org.descry.api.BackendProvider with
            org.descry.bridge.NativeProvider;
}
