package org.descry.model.exchange.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.descry.model.exchange.renderdoc.RenderDocReader;
import org.descry.model.file.Json;
import org.descry.model.text.TextFiles;
import org.descry.model.tools.explain.Explanation;

/** What a file or some pasted text holds. */
public enum SourceKind {
    LAYOUT("a Descry layout", "json jsonc"),
    CPP("C++", "c cc cpp cxx h hh hpp hxx inl ixx"),
    RENDERDOC("a RenderDoc export", "xml rdc"),
    MESSAGE("a debug-layer message", ""),
    HLSL("HLSL", "hlsl hlsli fx fxh usf ush"),
    UNKNOWN("unknown", "");

    /** What to tell the user of {@link #UNKNOWN}. */
    public static final String EXPECTED =
            "Descry imports C++ that uses Direct3D 12 or 11, HLSL, RenderDoc's XML, debug-layer messages and its own layouts, and this looks like none of them.";

    private static final int SNIFFED = 1 << 20;

    private static final Pattern XML = Pattern.compile("\\uFEFF?\\s*+<[?!a-z]");
    private static final Pattern HOST_CODE = Pattern.compile(
            "ID3D1[12][A-Z]|D3D1[12]_\\w{1,60}_DESC|CD3D(?:X12|11)_|(?:->|\\.)(?:Create[A-Z]|CopyDescriptors)");
    private static final Pattern SHADER_CODE = Pattern.compile(
            "register\\s*+\\(|\\b(?:cbuffer|numthreads|SamplerState|DescriptorTable|ResourceDescriptorHeap)\\b|(?:Structured|ByteAddress|Constant|RW)Buffer\\b|Texture(?:[123]D|Cube)(?:MS)?(?:Array)?(?:\\s*+<|\\s++\\w)");

    private final String noun;

    private final String extensions;

    SourceKind(String noun, String extensions) {
        this.noun = noun;
        this.extensions = extensions;
    }

    /** The usual extensions of all kinds, without their dots. */
    public static Stream<String> extensions() {
        return Stream.of(values()).flatMap(SourceKind::ownExtensions);
    }

    private Stream<String> ownExtensions() {
        return Stream.of(extensions.split(" ", -1)).filter(extension -> !extension.isEmpty());
    }

    public String noun() {
        return noun;
    }

    /** By its extension if that is a usual one, or else by how it starts. */
    public static SourceKind of(Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        for (SourceKind kind : values()) {
            if (kind.ownExtensions().anyMatch(extension::equals)) {
                return kind;
            }
        }
        return sniff(file);
    }

    public static SourceKind of(String text) {
        String head = text.substring(0, Math.min(text.length(), SNIFFED));
        if (Json.startsObject(head)) {
            return LAYOUT;
        }
        if (XML.matcher(head).lookingAt()) {
            return RENDERDOC;
        }
        if (Explanation.isMessage(head)) {
            return MESSAGE;
        }
        if (HOST_CODE.matcher(head).find()) {
            return CPP;
        }
        if (SHADER_CODE.matcher(head).find()) {
            return HLSL;
        }
        return head.contains("D3D12_") || head.contains("D3D11_") ? CPP : UNKNOWN;
    }

    private static SourceKind sniff(Path file) throws IOException {
        if (RenderDocReader.recognises(file)) {
            return RENDERDOC;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(TextFiles.decode(in.readNBytes(SNIFFED)));
        }
    }
}
