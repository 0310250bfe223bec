package org.descry.model.lang.hlsl;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers the last few results, because every re-check reads the same texts again. */
final class Recent<K, V> {
    private static final int MOST = 64;
    private final Map<K, V> values = new LinkedHashMap<>(MOST, 1, true);
    private final Function<K, V> reader;

    Recent(Function<K, V> reader) {
        this.reader = reader;
    }

    V get(K key) {
        synchronized (values) {
            V known = values.get(key);
            if (known != null) {
                return known;
            }
        }
        V value = reader.apply(key);
        synchronized (values) {
            values.put(key, value);
            if (values.size() > MOST) {
                values.remove(values.keySet().iterator().next());
            }
        }
        return value;
    }
}
