package org.descry.model.device;

import java.util.Set;
import org.descry.api.DeviceInfo;
import org.descry.model.d3d.HeapType;
import org.descry.model.format.Format;
import org.descry.model.format.FormatUse;
import org.descry.model.format.Formats;
import org.descry.model.struct.Desc;
import org.descry.model.struct.Member;

/** What the rules need to know of the device that a backend reports. */
public final class Device {
    private final String name;
    private final Desc settings;
    private final int[] increments = new int[HeapType.values().length];
    private final int[] formatUses = new int[Formats.numberLimit()];

    public Device(DeviceInfo info) {
        name = info.name();
        Desc reported = DeviceSettings.STRUCT.empty();
        for (Member member : DeviceSettings.STRUCT.members()) {
            reported = reported.with(member, info.settings().getOrDefault(member.path(), reported.get(member)));
        }
        settings = reported;
        for (HeapType type : HeapType.values()) {
            increments[type.number()] = (int) Math.max(1, settings.get(DeviceSettings.increment(type)));
        }
        for (Format format : Formats.all()) {
            Set<String> reportedUses = info.formatSupport().get(format.name());
            for (FormatUse use : FormatUse.values()) {
                boolean supported = reportedUses == null ? format.isPossible(use) : reportedUses.contains(use.name());
                formatUses[format.number()] |= supported ? use.bit() : 0;
            }
        }
    }

    public String name() {
        return name;
    }

    public long get(Member setting) {
        return settings.get(setting);
    }

    public boolean has(Member feature) {
        return settings.get(feature) != 0;
    }

    public int increment(HeapType type) {
        return increments[type.number()];
    }

    public boolean supports(Format format, FormatUse use) {
        return (formatUses[format.number()] & use.bit()) != 0;
    }
}
