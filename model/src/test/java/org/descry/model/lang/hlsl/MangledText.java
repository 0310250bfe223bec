package org.descry.model.lang.hlsl;

import java.util.List;
import java.util.SplittableRandom;

/** Good texts, damaged at random. */
public final class MangledText {
    public static final List<String> SIGNATURES = List.of(
            "RootFlags(ALLOW_STREAM_OUTPUT | DENY_HULL_SHADER_ROOT_ACCESS), RootConstants(b0, num32BitConstants=4), StaticSampler(s0, minLOD=1.5f)",
            "\"DescriptorTable(SRV(t0, numDescriptors=4, flags=DATA_STATIC), \"\n\"UAV(u0, offset=8), visibility=SHADER_VISIBILITY_PIXEL)\"",
            """
 #define STR(x) #x
 #define VIEW(n, ...) "SRV(" STR(t##n) #__VA_ARGS__ "),"
 #if defined(A) || 2 > 1
 #define RS VIEW(1) \\
   "CBV(b0, space=1)" // constants
 #endif
 [RootSignature(RS)] void main() {}
 """);
    static final List<String> SHADERS = List.of("""
 #include "common.h"
 #define SLOT(n) register(t##n, space1)
 static const uint N = 2 * (1 + 1);
 enum E { A = 1, B };
 namespace fx { struct P { float3 p[N]; uint a : 4; matrix<float, 2, 3> m; }; }
 typedef Texture2D<unorm float4> Maps[2];
 Maps maps[B] : SLOT(0), more[] : SLOT(9);
 cbuffer C : register(b0) { row_major float3x4 w : packoffset(c1.x); }
 RWStructuredBuffer<fx::P> ps : register(u0);
 template<typename T> T twice(T x) { return x + x; }
 [numthreads(8, 1, 1)] void main(out float4 c : SV_Target) { ps.IncrementCounter(); }
 """);
    private static final List<String> PIECES = List.of(
            "(~)~[~]~{~}~<~>~>>~,~;~:~::~=~|~\"~'~\\~\\\n~\n~\r~#~##~/*~//~R\"(~\n#if ~\n#else\n~\n#define ~0~-1~4294967295~99999999999999999999~\u00e9~\0~ struct ~ __VA_OPT__"
                    .split("~", -1));

    private MangledText() {}

    public static String of(long seed, List<String> originals) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder(originals.get(random.nextInt(originals.size())));
        for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(16));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(from);
                case 1, 2 -> text.delete(from, to);
                case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
                default -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
