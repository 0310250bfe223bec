package org.descry.model.exchange.hlsl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.descry.model.exchange.BadSourceException;
import org.descry.model.exchange.Importer;
import org.descry.model.exchange.LayoutBuilder;
import org.descry.model.exchange.Source;
import org.descry.model.lang.c.Includes;
import org.descry.model.replay.Progress;
import org.descry.model.text.BadValueException;
import org.descry.model.tools.edit.ShaderLayout;

/** Makes a layout that serves a shader. */
public final class HlslImporter implements Importer {
    private static final Pattern SHADER_CODE = Pattern.compile(
            "register\\s*+\\(|\\b(?:cbuffer|numthreads|SamplerState|DescriptorTable|ResourceDescriptorHeap)\\b|(?:Structured|ByteAddress|Constant|RW)Buffer\\b|Texture(?:[123]D|Cube)(?:MS)?(?:Array)?(?:\\s*+<|\\s++\\w)");

    @Override
    public String noun() {
        return "HLSL";
    }

    @Override
    public List<String> extensions() {
        return List.of("hlsl", "hlsli", "fx", "fxh", "usf", "ush");
    }

    @Override
    public boolean recognises(String head) {
        return SHADER_CODE.matcher(head).find();
    }

    /** With the files that it includes, since a layout holds the whole shader. */
    @Override
    public String textOf(Source in) throws IOException {
        Path file = in.file();
        return file != null ? Includes.inline(file) : in.text();
    }

    @Override
    public void read(Source in, LayoutBuilder out, Progress progress) throws IOException {
        try {
            ShaderLayout.Result made = ShaderLayout.of(textOf(in));
            out.adopt(made.layout());
            made.remarks().forEach(out::remark);
        } catch (BadValueException e) {
            throw new BadSourceException(0, e.getMessage());
        }
    }
}
