package org.descry.model.exchange.cpp;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types of C, Windows, DirectXMath and HLSL-like headers whose size is known everywhere. */
final class Primitives {
    enum Sort {
        SIGNED,
        UNSIGNED,
        REAL,
        BOOLEAN,
        VECTOR
    }

    record Primitive(Sort sort, int bytes, int alignment) {
        Object convert(Object value) {
            if (!(value instanceof Number number) || sort == Sort.VECTOR) {
                return value;
            }
            int unused = Long.SIZE - Byte.SIZE * bytes;
            return switch (sort) {
                case REAL -> (Object) number.doubleValue();
                case BOOLEAN -> number.doubleValue() == 0 ? 0L : 1L;
                case SIGNED -> number.longValue() << unused >> unused;
                default -> number.longValue() << unused >>> unused;
            };
        }
    }

    private static final Pattern SIZED = Pattern.compile("(u?)int(8|16|32|64)(_t)?");
    private static final Pattern VECTOR = Pattern.compile("XM(?:FLOAT|INT|UINT)([234])(?:X([34]))?(A?)");
    private static final Map<String, Primitive> NAMED = new HashMap<>();

    static {
        add(Sort.SIGNED, 1, "char,signed char,CHAR");
        add(Sort.UNSIGNED, 1, "unsigned char,BYTE,UCHAR");
        add(Sort.SIGNED, 2, "short,short int,SHORT");
        add(Sort.UNSIGNED, 2, "unsigned short,WORD,USHORT,wchar_t,WCHAR,HALF");
        add(Sort.SIGNED, 4, "int,signed,signed int,long,INT,LONG,BOOL");
        add(Sort.UNSIGNED, 4, "unsigned,unsigned int,unsigned long,UINT,uint,ULONG,DWORD");
        add(Sort.SIGNED, 8, "long long,__int64,ptrdiff_t,LONGLONG");
        add(
                Sort.UNSIGNED,
                8,
                "unsigned long long,unsigned __int64,size_t,SIZE_T,ULONGLONG,uintptr_t,D3D12_GPU_VIRTUAL_ADDRESS");
        add(Sort.REAL, 4, "float,FLOAT");
        add(Sort.REAL, 8, "double");
        add(Sort.BOOLEAN, 1, "bool");
        NAMED.put("XMVECTOR", new Primitive(Sort.VECTOR, 16, 16));
        NAMED.put("XMMATRIX", new Primitive(Sort.VECTOR, 64, 16));
        NAMED.put("D3D12_DISPATCH_ARGUMENTS", new Primitive(Sort.VECTOR, 12, 4));
        NAMED.put("D3D12_DRAW_ARGUMENTS", new Primitive(Sort.VECTOR, 16, 4));
        NAMED.put("D3D12_DRAW_INDEXED_ARGUMENTS", new Primitive(Sort.VECTOR, 20, 4));
    }

    private Primitives() {}

    static @Nullable Primitive find(String qualified) {
        String name = qualified.replaceFirst("^(std|DirectX)::", "");
        Matcher sized = SIZED.matcher(name.toLowerCase(Locale.ROOT));
        if (sized.matches()) {
            int bytes = Integer.parseInt(sized.group(2)) / Byte.SIZE;
            return new Primitive(sized.group(1).isEmpty() ? Sort.SIGNED : Sort.UNSIGNED, bytes, bytes);
        }
        Matcher vector = VECTOR.matcher(name);
        if (vector.matches()) {
            int bytes =
                    4 * Integer.parseInt(vector.group(1)) * Integer.parseInt(requireNonNullElse(vector.group(2), "1"));
            return vector.group(3).isEmpty()
                    ? new Primitive(Sort.VECTOR, bytes, 4)
                    : new Primitive(Sort.VECTOR, (bytes + 15) & -16, 16);
        }
        return NAMED.get(name);
    }

    private static void add(Sort sort, int bytes, String names) {
        Stream.of(names.split(",", -1)).forEach(name -> NAMED.put(name, new Primitive(sort, bytes, bytes)));
    }
}
