package org.descry.model.exchange.renderdoc;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.descry.model.exchange.Imported;
import org.descry.model.exchange.Source;
import org.descry.model.replay.Progress;

/** Writes XML in the shape of RenderDoc's, an element to a line. */
final class Exports {
    static final int UAV = 4098;
    static final int SRV = 4097;
    static final int RGBA8 = 28;

    private Exports() {}

    static Imported read(Path file, Progress progress) throws IOException {
        return new RenderDocImporter().read(Source.of(file), progress);
    }

    static boolean recognises(Path file) throws IOException {
        return new RenderDocImporter().recognises(Source.of(file).head());
    }

    static String head(String driver) {
        return "<?xml version=\"1.0\"?>\n<rdc>\n<header>\n<driver id=\"4\">" + driver
                + "</driver>\n</header>\n<chunks version=\"18\">\n";
    }

    static String export(String driver, String... chunks) {
        return head(driver) + String.join("", chunks) + "</chunks>\n</rdc>\n";
    }

    static String chunk(String name, String... members) {
        return "<chunk id=\"1000\" name=\"" + name + "\" length=\"8\">\n<callstack />\n" + String.join("", members)
                + "</chunk>\n";
    }

    /** A null name makes an item of an array. */
    static String element(String tag, String name, String content) {
        return "<" + tag + (name == null ? "" : " name=\"" + name + "\"") + " typename=\"t\">" + content + "</" + tag
                + ">\n";
    }

    static String struct(String name, String... members) {
        return element("struct", name, "\n" + String.join("", members));
    }

    static String array(String name, String... items) {
        return element("array", name, "\n" + String.join("", items));
    }

    static String id(String name, long id) {
        return element("ResourceId", name, Long.toString(id));
    }

    /** "Width=4 Height=2". */
    static String numbers(String pairs) {
        StringBuilder xml = new StringBuilder();
        for (String pair : pairs.split(" ", -1)) {
            int equals = pair.indexOf('=');
            xml.append(element("uint", pair.substring(0, equals), pair.substring(equals + 1)));
        }
        return xml.toString();
    }

    static String handle(String name, long heap, long index) {
        return struct(name, id("heap", heap), numbers("index=" + index));
    }

    static String heap(long id, int type, long slots, boolean visible) {
        return chunk(
                "ID3D12Device::CreateDescriptorHeap",
                struct(
                        "pDescriptorHeapDesc",
                        numbers("Type=%d NumDescriptors=%d Flags=%d NodeMask=2"
                                .formatted(type, slots, visible ? 1 : 0))),
                id("pHeap", id));
    }

    static String bufferDesc(String name, long bytes, int flags) {
        return struct(
                name,
                numbers("Dimension=1 Alignment=0 Width=" + bytes + " Height=1 DepthOrArraySize=1 MipLevels=1 Format=0"),
                struct("SampleDesc", numbers("Count=1 Quality=0")),
                numbers("Layout=1 Flags=" + flags));
    }

    static String textureDesc(String name, int format, int flags) {
        return struct(
                name,
                numbers("Dimension=3 Alignment=0 Width=64 Height=64 DepthOrArraySize=1 MipLevels=1 Format=" + format),
                struct("SampleDesc", numbers("Count=1 Quality=0")),
                numbers("Layout=0 Flags=" + flags));
    }

    static String committed(long id, String desc) {
        return chunk(
                "ID3D12Device::CreateCommittedResource",
                struct("pHeapProperties", numbers("Type=1")),
                desc,
                id("pResource", id));
    }

    static String name(long id, String name) {
        return chunk("ID3D12Resource::SetName", id("pResource", id), element("string", "Name", name));
    }

    static String descriptor(String name, int type, String... members) {
        return struct(name, numbers("type=" + type), id("heap", 0), numbers("index=0"), String.join("", members));
    }

    static String uav(String name, long buffer, long first, long count) {
        return descriptor(
                name,
                UAV,
                id("Resource", buffer),
                id("CounterResource", 0),
                struct(
                        "Descriptor",
                        numbers("Format=0 ViewDimension=1"),
                        struct(
                                "Buffer",
                                numbers("FirstElement=" + first + " NumElements=" + count
                                        + " StructureByteStride=16 CounterOffsetInBytes=0 Flags=0"))));
    }

    static String initial(long heap, String... descriptors) {
        return chunk(
                "Internal::Initial Contents", id("id", heap), numbers("type=5"), array("Descriptors", descriptors));
    }

    /** A heap whose every slot holds another view, of one of a hundred named buffers. */
    static void writeFullHeap(Path file, int slots) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(head("D3D12") + heap(1, 0, slots, true));
            for (int buffer = 100; buffer < 200; buffer++) {
                out.write(committed(buffer, bufferDesc("pDesc", 16L * slots, 4)) + name(buffer, "buffer" + buffer));
            }
            out.write("<chunk name=\"Internal::Initial Contents\">\n" + id("id", 1) + "<array name=\"Descriptors\">\n");
            for (int slot = 0; slot < slots; slot++) {
                out.write(uav(null, 100 + slot % 100, slot, 1));
            }
            out.write("</array>\n</chunk>\n</chunks>\n</rdc>\n");
        }
    }
}
