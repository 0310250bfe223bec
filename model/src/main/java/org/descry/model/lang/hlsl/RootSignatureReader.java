package org.descry.model.lang.hlsl;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.descry.model.d3d.pipeline.RootSignature;
import org.descry.model.d3d.struct.SignatureVersion;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;
import org.jspecify.annotations.Nullable;

/** Reads a root signature from its string, or from a shader file that holds one. */
public final class RootSignatureReader {
    private static final Recent<String, SignatureFinder> FINDERS = new Recent<>(SignatureFinder::new);
    private static final Recent<Request, Reading> READINGS = new Recent<>(RootSignatureReader::read);

    private record Request(String text, @Nullable String macro, long version) {}

    private record Reading(
            @Nullable ParsedSignature parsed, @Nullable SignatureFault fault) {}

    private RootSignatureReader() {}
    /**
     * The values that {@code define} can take for this text; none for a bare string. An attribute that holds its own
     * string goes by the name of its function.
     */
    public static List<String> choices(String text) {
        return FINDERS.get(text).choices();
    }
    /** What the call declares, even if that breaks rules; null only if its text does not parse. */
    public static @Nullable RootSignature of(Call createRootSignature) {
        ParsedSignature parsed = reading(createRootSignature).parsed();
        return parsed == null ? null : parsed.signature();
    }

    public static ParsedSignature parse(Call createRootSignature) throws SignatureFault {
        Reading reading = reading(createRootSignature);
        SignatureFault fault = reading.fault();
        if (fault != null) {
            throw fault;
        }
        return requireNonNull(reading.parsed());
    }

    private static Reading reading(Call call) {
        return READINGS.get(new Request(
                Objects.requireNonNullElse(call.given(Param.SIGNATURE_TEXT), ""),
                call.given(Param.MACRO),
                call.get(Param.VERSION)));
    }

    private static Reading read(Request request) {
        try {
            return new Reading(
                    ParsedSignature.of(
                            FINDERS.get(request.text()).choose(request.macro()),
                            request.version() == SignatureVersion.V1_0),
                    null);
        } catch (SignatureFault fault) {
            return new Reading(null, fault);
        }
    }
}
