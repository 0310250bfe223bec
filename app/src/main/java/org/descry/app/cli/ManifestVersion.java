package org.descry.app.cli;

import static java.util.Objects.requireNonNullElse;

import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version} from the jar's manifest or, in the archive's runtime, from the module. */
public final class ManifestVersion implements IVersionProvider {
    @Override
    public String[] getVersion() {
        Module module = ManifestVersion.class.getModule();
        String version = module.isNamed()
                ? module.getDescriptor().rawVersion().orElse(null)
                : ManifestVersion.class.getPackage().getImplementationVersion();
        return new String[] {"Descry " + requireNonNullElse(version, "(not packaged)")};
    }
}
