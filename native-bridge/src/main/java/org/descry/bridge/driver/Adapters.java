package org.descry.bridge.driver;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.descry.model.text.Words.quoted;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.descry.api.BackendException;
import org.descry.bridge.com.Abi;
import org.descry.bridge.com.ComInterface;
import org.descry.bridge.com.Method;
import org.descry.bridge.com.Struct;
import org.descry.bridge.com.StructLayout;
import org.descry.bridge.process.Remote;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The GPUs and WARP as DXGI lists them, or the one device of a library that has no DXGI. */
public final class Adapters implements AutoCloseable {
    public static final Abi ABI = new Abi();
    public static final Abi VULKAN_ABI = new Abi();

    private static final ComInterface FACTORY = ABI.com("IDXGIFactory4", "1bc6ea02-ef36-464f-bf0c-21ca39e5168a");
    private static final Method ENUM_ADAPTERS = FACTORY.method("EnumAdapters1", 12);
    private static final Method ENUM_WARP = FACTORY.method("EnumWarpAdapter", 27);
    private static final ComInterface ADAPTER = ABI.com("IDXGIAdapter1", "29038f61-3839-4626-91fd-086879011a05");
    private static final Method GET_DESC = ADAPTER.method("GetDesc1", 10);
    private static final StructLayout DESC = ABI.struct("DXGI_ADAPTER_DESC1", 312, "Description=0:256 Flags=304");
    private static final long SOFTWARE = ABI.constant("DXGI_ADAPTER_FLAG_SOFTWARE", 2);
    private static final StructLayout VULKAN_PROPERTIES =
            VULKAN_ABI.struct("VkPhysicalDeviceProperties", 824, "deviceName=20:256");

    private static final String WARP = "WARP";

    private final Remote remote;
    private final Library library;
    private final Map<String, Long> byName = new LinkedHashMap<>();

    public Adapters(Remote remote, Library library) {
        this.remote = remote;
        this.library = library;
        long createFactory = remote.find(Library.WINDOWS ? "dxgi.dll" : library.path(), "CreateDXGIFactory1");
        byte[] out = new byte[Long.BYTES];
        if (createFactory != 0 && remote.callFunction(createFactory, FACTORY.iid(), out) >= 0) {
            list(Struct.longIn(out));
        }
    }

    /** Empty where there is no DXGI. */
    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** The adapter with this name or part of a name; the first if none is wanted; 0 where there is no DXGI. */
    public long choose(@Nullable String wanted) throws BackendException {
        if (byName.isEmpty()) {
            return 0;
        }
        String part = requireNonNullElse(wanted, "").toLowerCase(Locale.ROOT);
        String name = byName.containsKey(wanted)
                ? wanted
                : names().stream()
                        .filter(each -> each.toLowerCase(Locale.ROOT).contains(part))
                        .findFirst()
                        .orElseThrow(() -> missing(wanted, names()));
        return requireNonNull(byName.get(name));
    }

    /** The name of a device that was made on the adapter which {@link #choose} gave. */
    public String nameOf(long adapter, long device, @Nullable String wanted) throws BackendException {
        String name = byName.entrySet().stream()
                .filter(each -> each.getValue() == adapter)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> vulkanName(device));
        if (wanted != null && !name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT))) {
            throw missing(wanted, List.of(name));
        }
        return name;
    }

    @Override
    public void close() {
        byName.values().forEach(remote::release);
    }

    private static BackendException missing(@Nullable String wanted, List<String> names) {
        return new BackendException(
                "There is no device " + quoted(String.valueOf(wanted)) + ". Use " + Words.list(names, "or") + ".");
    }

    private void list(long factory) {
        byte[] out = new byte[Long.BYTES];
        for (int i = 0; (int) remote.call(factory, ENUM_ADAPTERS, i, out) >= 0; i++) {
            long adapter = Struct.longIn(out);
            Struct desc = DESC.create();
            remote.check(adapter, GET_DESC, desc);
            String name = desc.text("Description", StandardCharsets.UTF_16LE).strip();
            if ((desc.get("Flags") & SOFTWARE) != 0) {
                remote.release(adapter);
            } else {
                byName.put(byName.containsKey(name) ? name + " #" + (i + 1) : name, adapter);
            }
        }
        if ((int) remote.call(factory, ENUM_WARP, ADAPTER.iid(), out) >= 0) {
            byName.put(WARP, Struct.longIn(out));
        }
        remote.release(factory);
    }

    private String vulkanName(long device) {
        long physicalDevice = remote.find(library.path(), "vkd3d_get_vk_physical_device");
        long getProperties = physicalDevice == 0 ? 0 : remote.find("libvulkan.so.1", "vkGetPhysicalDeviceProperties");
        if (getProperties == 0) {
            return new File(library.path()).getName();
        }
        Struct properties = VULKAN_PROPERTIES.create();
        remote.callC(getProperties, remote.callC(physicalDevice, device), properties);
        return "vkd3d on " + properties.text("deviceName", StandardCharsets.UTF_8);
    }
}
