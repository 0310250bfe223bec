package org.descry.model.exchange.export;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.pipeline.Visibility;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.EnumType;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.SignatureVersion;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.lang.hlsl.Clause;
import org.descry.model.lang.hlsl.ParsedSignature;
import org.descry.model.lang.hlsl.RootSignatureReader;
import org.descry.model.lang.hlsl.SignatureFault;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;

/** A root signature as the structs that describe it, which need no shader compiler. */
final class CppSignature {
    static final String TYPE = "ID3D12RootSignature";

    private final CppBody code;
    private final Call call;

    /** Version 1.1 has structs of its own, whose names end in 1, and only those have flags. */
    private final String suffix;

    CppSignature(CppBody code, Call call) {
        this.code = code;
        this.call = call;
        suffix = call.get(Param.VERSION) == SignatureVersion.V1_0 ? "" : "1";
    }

    void write() {
        String name = call.get(Param.NAME);
        try {
            describe(RootSignatureReader.parse(call));
        } catch (SignatureFault fault) {
            code.comment("This root signature does not parse, so it stays null:");
            code.comment(call.get(Param.SIGNATURE_TEXT).indent(2));
            code.declare(name, TYPE);
            return;
        }
        String made = code.declare(name, TYPE);
        code.local("ID3DBlob* blob = nullptr");
        if (suffix.isEmpty()) {
            code.attempt(
                    "D3D12SerializeRootSignature", "&desc", "D3D_ROOT_SIGNATURE_VERSION_1_0", "&blob", CppBody.NULL);
        } else {
            code.attempt("D3D12SerializeVersionedRootSignature", "&desc", "&blob", CppBody.NULL);
        }
        code.invoke(
                "hr = device->CreateRootSignature",
                "0",
                "blob->GetBufferPointer()",
                "blob->GetBufferSize()",
                "IID_PPV_ARGS(&" + made + ")");
        code.invoke("blob->Release");
        code.check();
        code.label(Api.D3D12, made, name);
    }

    private void describe(ParsedSignature parsed) {
        Map<Boolean, List<ParsedSignature.Entry>> bySort = parsed.entries().stream()
                .collect(Collectors.partitioningBy(entry -> entry.clause().is(Clause.STATIC_SAMPLER)));
        List<ParsedSignature.Entry> parameters = requireNonNull(bySort.get(false));
        List<ParsedSignature.Entry> samplers = requireNonNull(bySort.get(true));
        declareArray("D3D12_ROOT_PARAMETER" + suffix, "rootParameters", parameters.size());
        for (int i = 0; i < parameters.size(); i++) {
            parameter(i, parameters.get(i));
        }
        declareArray("D3D12_STATIC_SAMPLER_DESC", "staticSamplers", samplers.size());
        for (int i = 0; i < samplers.size(); i++) {
            sampler("staticSamplers[" + i + "].", samplers.get(i).clause());
        }
        String desc = suffix.isEmpty() ? "desc." : "desc.Desc_1_1.";
        if (suffix.isEmpty()) {
            code.local("D3D12_ROOT_SIGNATURE_DESC desc = {}");
        } else {
            code.local("D3D12_VERSIONED_ROOT_SIGNATURE_DESC desc = {}");
            code.assign("desc.Version", "D3D_ROOT_SIGNATURE_VERSION_1_1");
        }
        point(desc, "Parameters", "rootParameters", parameters.size());
        point(desc, "StaticSamplers", "staticSamplers", samplers.size());
        flags(desc, "D3D12_ROOT_SIGNATURE_FLAG_", parsed.signature().flags());
    }

    private void parameter(int index, ParsedSignature.Entry entry) {
        String target = "rootParameters[" + index + "].";
        Clause clause = entry.clause();
        String type = target + "ParameterType";
        if (clause.is(Clause.TABLE)) {
            String ranges = "tableRanges" + index;
            declareArray(
                    "D3D12_DESCRIPTOR_RANGE" + suffix, ranges, clause.ranges().size());
            for (int i = 0; i < clause.ranges().size(); i++) {
                range(ranges + "[" + i + "].", clause.ranges().get(i));
            }
            code.assign(type, "D3D12_ROOT_PARAMETER_TYPE_DESCRIPTOR_TABLE");
            point(
                    target + "DescriptorTable.",
                    "DescriptorRanges",
                    ranges,
                    clause.ranges().size());
        } else if (clause.is(Clause.ROOT_CONSTANTS)) {
            code.assign(type, "D3D12_ROOT_PARAMETER_TYPE_32BIT_CONSTANTS");
            register(target + "Constants.", "ShaderRegister", clause);
            code.assign(target + "Constants.Num32BitValues", CppValues.number(clause.number(Clause.CONSTANTS, 0)));
        } else {
            code.assign(type, "D3D12_ROOT_PARAMETER_TYPE_" + clause.name());
            register(target + "Descriptor.", "ShaderRegister", clause);
            flags(target + "Descriptor.", "D3D12_ROOT_DESCRIPTOR_FLAG_", suffix.isEmpty() ? List.of() : clause.flags());
        }
        visibility(target, clause);
    }

    private void range(String target, Clause range) {
        code.assign(
                target + "RangeType",
                "D3D12_DESCRIPTOR_RANGE_TYPE_" + range.name().toUpperCase(Locale.ROOT));
        code.assign(target + "NumDescriptors", code.value(Unsigned.UINT32, range.number(Clause.COUNT, 1)));
        register(target, "BaseShaderRegister", range);
        flags(target, "D3D12_DESCRIPTOR_RANGE_FLAG_", suffix.isEmpty() ? List.of() : range.flags());
        code.assign(
                target + "OffsetInDescriptorsFromTableStart",
                range.appends()
                        ? "D3D12_DESCRIPTOR_RANGE_OFFSET_APPEND"
                        : CppValues.number(range.number(Clause.OFFSET, 0)));
    }

    private void sampler(String target, Clause clause) {
        Desc desc = clause.sampler();
        for (Member member : CppMembers.toAssign(desc, null)) {
            code.assign(target + member.path(), code.value(member.scalar(), desc.get(member)));
        }
        EnumType colours = EnumType.of(
                "D3D12_STATIC_BORDER_COLOR",
                "TRANSPARENT_BLACK OPAQUE_BLACK OPAQUE_WHITE OPAQUE_BLACK_UINT OPAQUE_WHITE_UINT");
        code.assign(
                target + "BorderColor",
                code.value(colours, clause.number("borderColor", colours.valueOf("OPAQUE_WHITE"))));
        register(target, "ShaderRegister", clause);
        visibility(target, clause);
    }

    private void register(String target, String member, Clause clause) {
        code.assign(target + member, CppValues.number(clause.number(Clause.REGISTER, 0)));
        if (clause.number(Clause.SPACE, 0) != 0) {
            code.assign(target + "RegisterSpace", CppValues.number(clause.number(Clause.SPACE, 0)));
        }
    }

    private void visibility(String target, Clause clause) {
        if (clause.visibility() != Visibility.ALL) {
            code.assign(target + "ShaderVisibility", "D3D12_SHADER_VISIBILITY_" + clause.visibility());
        }
    }

    private void flags(String target, String prefix, Collection<String> names) {
        if (!names.isEmpty()) {
            code.assign(
                    target + "Flags", names.stream().map(name -> prefix + name).collect(Collectors.joining(" | ")));
        }
    }

    private void declareArray(String type, String name, int length) {
        if (length > 0) {
            code.local(type + " " + name + "[" + length + "] = {}");
        }
    }

    private void point(String target, String plural, String array, int length) {
        if (length > 0) {
            code.assign(target + "Num" + plural, Integer.toString(length));
            code.assign(target + "p" + plural, array);
        }
    }
}
