package org.descry.bridge.com;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What Descry takes from one set of headers. Declaring it here is what puts it into the ABI test. */
public final class Abi {
    private final List<ComInterface> interfaces = new ArrayList<>();
    private final List<StructLayout> structs = new ArrayList<>();
    private final Map<String, Long> constants = new LinkedHashMap<>();

    public ComInterface com(String name, String iid) {
        ComInterface declared = new ComInterface(name, iid);
        interfaces.add(declared);
        return declared;
    }

    /** Members are written {@code name=offset}, or {@code name=offset:bytes} if they do not take four. */
    public StructLayout struct(String name, int size, String members) {
        Map<String, StructLayout.Place> places = new LinkedHashMap<>();
        for (String member : members.strip().split("\\s+", -1)) {
            String[] parts = member.split("[=:]", -1);
            places.put(
                    parts[0],
                    new StructLayout.Place(
                            Integer.parseInt(parts[1]), parts.length > 2 ? Integer.parseInt(parts[2]) : 4));
        }
        StructLayout declared = new StructLayout(name, size, places);
        structs.add(declared);
        return declared;
    }

    public long constant(String name, long value) {
        constants.put(name, value);
        return value;
    }

    public List<ComInterface> interfaces() {
        return Collections.unmodifiableList(interfaces);
    }

    public List<StructLayout> structs() {
        return Collections.unmodifiableList(structs);
    }

    public Map<String, Long> constants() {
        return Collections.unmodifiableMap(constants);
    }
}
